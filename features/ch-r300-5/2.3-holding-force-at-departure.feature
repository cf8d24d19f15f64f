@ch-r300-5 @article-2.3
Feature: 2.3 Holding force at departure
  A train sets out with enough parking brakes and scotches to be held wherever it may stop. So the
  steepest gradient of the route decides, uphill or downhill. A shortfall is reported under 2.2.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | axles | parking_brake | holding_kn |
      | 1     | locomotive | 80     | 4     | inscribed     | 50         |
      | 2     | wagon      | 80     | 4     | inscribed     | 30         |
      | 2     | wagon      | 80     | 4     | none          |            |

  Scenario Outline: The steeper of the fall and the rise decides for 400 t with 110 kN
    Given the train has line_fall_permille "<fall>"
    And the train has line_rise_permille "<rise>"
    Then it <verdict> article 2.2
    And it shows 110 against <minimum>

    Examples:
      | fall | rise | minimum | verdict |
      | 20   | 10   | 110     | passes  |
      | 10   | 20   | 110     | passes  |
      | 21   | 10   | 116     | fails   |
      | 10   | 21   | 116     | fails   |

  Scenario: A scotch taken along makes up the shortfall
    Given the train has:
      | line_fall_permille | line_rise_permille | scotches_carried |
      | 10                 | 27                 | 1                |
    Then it passes article 2.2
    And it shows 150 against 149

  Scenario: A fall that is too steep is enough to fail, whatever the rise
    Given the train has line_fall_permille "21"
    Then it fails article 2.2

  Scenario: A gentle fall is not enough to pass
    Given the train has line_fall_permille "10"
    Then it is undecided on article 2.2
    And it lacks the column line_rise_permille
