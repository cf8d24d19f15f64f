@fr-7a1 @article-2302
Feature: 2302 Traction of a passenger train at 160 km/h
  Paragraph 1: a 160 km/h train has one working machine only, and that machine's
  electropneumatic brake control works. Up to 470 m the train keeps its speed without that
  control, which articles 2402.2 and 2703.2 judge. With two machines, article 2501 slows it
  to the speed of a V140.
  Paragraph 2: if the machine has an emergency rheostatic brake, that brake works.

  Background:
    Given a V160 train on the FR network, made of:
      | count | kind       | power  | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | diesel | 100    | 20       | P     | 100           | 160           |
      | 18    | coach      |        | 50     | 25       | R     | 75            | 160           |

  Scenario Outline: One machine hauls a <category>
    Given the train has category "<category>"
    Then it passes article 2302, rule single-machine

    Examples:
      | category |
      | V160     |
      | R160     |

  Scenario Outline: Two machines are allowed only at the speed of a V140
    Given vehicle 2 has kind "locomotive"
    And vehicle 2 has power "diesel"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2302, rule single-machine

    Examples:
      | speed | verdict         |
      | 160   | fails           |
      | 141   | fails           |
      | 140   | is excused from |

  Scenario: The exception for two machines is article 2501
    Given vehicle 2 has kind "locomotive"
    And vehicle 2 has power "diesel"
    And the train has speed_kmh "140"
    Then it is excused from article 2302, rule single-machine
    And the exception is article 2501

  Scenario Outline: Without the electropneumatic control the speed is kept up to 470 m
    Given the train has ep_brake "<control>"
    And vehicle 1 has length_m "<locomotive>"
    Then its length is <length> m
    And its highest speed is <speed> km/h

    Examples:
      | control | locomotive | length | speed |
      | working | 20.001     | 471    | 160   |
      | failed  | 20         | 470    | 160   |
      | failed  | 20.001     | 471    | 140   |
      | absent  | 20         | 470    | 160   |
      | absent  | 20.001     | 471    | 140   |

  Scenario Outline: The emergency rheostatic brake works
    Given vehicle 1 has braked_mass_pe_t "130"
    And vehicle 1 has rheostatic_failed "<failed>"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2302, rule rheostatic-brake

    Examples:
      | failed | speed | verdict |
      | no     | 160   | passes  |
      | yes    | 160   | fails   |
      | yes    | 141   | fails   |

  Scenario: With that brake out of order the train may leave at 140 km/h
    Given vehicle 1 has rheostatic_failed "yes"
    And the train has speed_kmh "140"
    Then it is excused from article 2302, rule rheostatic-brake
    And the exception is article 1802.1

  Scenario: A V140 is outside the article
    Given the train has category "V140"
    And vehicle 2 has kind "locomotive"
    And vehicle 1 has rheostatic_failed "yes"
    Then it is outside article 2302
