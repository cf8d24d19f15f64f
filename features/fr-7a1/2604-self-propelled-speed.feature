@fr-7a1 @article-2604
Feature: 2604 Speed of a self-propelled train
  Item 1: the train goes no faster than its slowest unit or hauled vehicle. If it hauls
  ordinary stock, it runs no faster than the best ordinary train that those vehicles could
  join on that line, and loses the higher limits that its own code enjoys.
  Item 2: it keeps to the route's limit, which article 1501 judges.
  Left out: which lineside speed boards the driver obeyed.

  Scenario Outline: An ordinary <category> is lawful
    Given a <category> train on the FR network, made of:
      | count | kind          | power   | mass_t | length_m | max_speed_kmh |
      | 2     | multiple_unit | <power> | 200    | 100      | <speed>       |
    Then it passes article 2604, rule unit-speed
    And it is outside article 2604, rule ordinary-stock-speed
    And it breaks no must rule

    Examples:
      | category | power    | speed |
      | E32C     | electric | 320   |
      | E16C     | electric | 160   |
      | T14C     | diesel   | 140   |
      | B16C     | bimode   | 160   |

  Scenario Outline: The train keeps to the speed of its slowest vehicle
    Given a T14C train on the FR network, made of:
      | count | kind          | stock   | max_speed_kmh |
      | 1     | multiple_unit |         | 140           |
      | 1     | <kind>        | <stock> | 120           |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2604, rule unit-speed

    Examples:
      | kind          | stock           | speed | verdict |
      | multiple_unit |                 | 120   | passes  |
      | multiple_unit |                 | 121   | fails   |
      | coach         | railcar_trailer | 120   | passes  |
      | coach         | railcar_trailer | 121   | fails   |

  Scenario: A unit of unknown speed leaves the rule undecided
    Given an E16C train on the FR network, made of:
      | count | kind          | max_speed_kmh |
      | 1     | multiple_unit | 160           |
      | 1     | multiple_unit |               |
    Then it is undecided on article 2604, rule unit-speed
    And it lacks the column max_speed_kmh

  Scenario Outline: An ordinary vehicle brings the speed of the best train that it could join
    Given a T16C train on the FR network, made of:
      | count | kind          | stock    | brake   | max_speed_kmh |
      | 1     | multiple_unit |          | R       | 160           |
      | 2     | <kind>        | ordinary | <brake> | <fit for>     |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2604, rule ordinary-stock-speed

    Examples:
      | kind  | brake | fit for | speed | verdict |
      | coach | R     | 160     | 160   | passes  |
      | coach | R     | 150     | 140   | passes  |
      | coach | R     | 150     | 141   | fails   |
      | coach | P     | 130     | 120   | passes  |
      | coach | P     | 130     | 121   | fails   |
      | coach | P     | 160     | 140   | passes  |
      | coach | P     | 160     | 141   | fails   |
      | wagon | P     | 110     | 100   | passes  |
      | wagon | P     | 110     | 101   | fails   |

  Scenario Outline: With ordinary coaches, the line's limit is that of the ordinary train
    Given a T14C train on the FR network, made of:
      | count | kind          | stock    | brake | max_speed_kmh |
      | 1     | multiple_unit |          | R     | 140           |
      | 2     | coach         | ordinary | P     | 140           |
    And the train has line_speeds "T14C=130 V140=110"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2604, rule ordinary-stock-speed

    Examples:
      | speed | verdict |
      | 110   | passes  |
      | 111   | fails   |

  Scenario Outline: The train keeps to the route's limit for its code
    Given an E16C train on the FR network, made of:
      | count | kind          | max_speed_kmh |
      | 1     | multiple_unit | 160           |
    And the train has line_speeds "E16C=150 V160=140"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 1501, rule line-speed

    Examples:
      | speed | verdict |
      | 150   | passes  |
      | 151   | fails   |

  Scenario: A locomotive-hauled train is outside the article
    Given a V160 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive | 160           |
      | 8     | coach      | 160           |
    Then it is outside article 2604
