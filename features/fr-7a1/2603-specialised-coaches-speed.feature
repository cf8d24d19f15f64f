@fr-7a1 @article-2603
Feature: 2603 Speed of specialised coaches hauled by locomotives
  Paragraph 1: a type of train may have a speed limit of its own in the operator's
  instructions. It is read from the speed of the coaches.
  Paragraph 2: the train goes no faster than its slowest working machine, than the route's
  limit for its code (judged under 1501), or than any limit that the route or the
  pantograph rules set for its machines.

  Background:
    Given an AR140 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | 100           | 160           |
      | 6     | coach      | 50     | 25       | R     | 75            | 140           |

  Scenario: An ordinary AR140 is lawful
    Then it passes article 2603
    And its highest speed is 140 km/h
    And it breaks no must rule

  Scenario Outline: The train keeps to the speed of its machine and of its coaches
    Given vehicle <position> has max_speed_kmh "120"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2603, rule <rule>

    Examples:
      | position | speed | rule          | verdict |
      | 1        | 120   | machine-speed | passes  |
      | 1        | 121   | machine-speed | fails   |
      | 4        | 120   | coach-speed   | passes  |
      | 4        | 121   | coach-speed   | fails   |

  Scenario Outline: The train keeps to the route's limit for its machine
    Given the train has line_machine_speed_kmh "110"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2603, rule machine-speed

    Examples:
      | speed | verdict |
      | 110   | passes  |
      | 111   | fails   |

  Scenario Outline: The train keeps to the route's limit for its code
    Given the train has line_speeds "V160=150 V140=130"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 1501, rule line-speed

    Examples:
      | speed | verdict |
      | 130   | passes  |
      | 131   | fails   |

  Scenario Outline: An unknown speed leaves the rule undecided
    Given vehicle <position> has max_speed_kmh ""
    Then it is undecided on article 2603, rule <rule>
    And it lacks the column max_speed_kmh

    Examples:
      | position | rule          |
      | 1        | machine-speed |
      | 4        | coach-speed   |

  Scenario: A train of ordinary stock is outside the article
    Given the train has category "V140"
    Then it is outside article 2603
