@fr-7a1 @article-1609.1
Feature: 1609.1 Coupling limit by formula
  Away from steep lines, the operator of an express freight or goods train may replace the
  route's coupling limit with one worked out from the rise i, in mm per metre.
  All that is behind the first locomotive, a second working machine included, must then weigh
  strictly less than 56065 / i tonnes with ordinary couplings, or 86646 / i tonnes with
  reinforced ones. The bankers' admissible mass is added to that value. With mixed
  couplings, the two values combine as the two limits of 1603.1 do.
  The formula is a choice, so it is used only where the data say that it was made. The rise
  to enter is the real one, from the line diagram.

  Scenario Outline: The mass behind the locomotive stays below the formula's value
    Given an MA100 train on the FR network, made of:
      | count   | kind       | mass_t | reinforced_coupling |
      | 1       | locomotive | 90     | <reinforced>        |
      | <count> | wagon      | 80     | <reinforced>        |
      | 1       | wagon      | <last> | <reinforced>        |
    And the train has:
      | coupling_formula | line_rise_permille |
      | yes              | <rise>             |
    Then its hauled mass is <mass> t
    And it <verdict> article 1609.1

    Examples: 56065 / 25 is 2242.6 t, and 86646 / 25 is 3465.84 t
      | reinforced | rise | count | last | mass | verdict |
      | no         | 25   | 27    | 82   | 2242 | passes  |
      | no         | 25   | 27    | 83   | 2243 | fails   |
      | yes        | 25   | 43    | 25   | 3465 | passes  |
      | yes        | 25   | 43    | 26   | 3466 | fails   |

    Examples: The value itself is too much: 56065 / 5 is 11213 t, and 86646 / 21 is 4126 t
      | reinforced | rise | count | last | mass  | verdict |
      | no         | 5    | 139   | 92   | 11212 | passes  |
      | no         | 5    | 139   | 93   | 11213 | fails   |
      | yes        | 21   | 51    | 45   | 4125  | passes  |
      | yes        | 21   | 51    | 46   | 4126  | fails   |

    Examples: A level line sets no limit
      | reinforced | rise | count | last | mass | verdict |
      | no         | 0    | 39    | 80   | 3200 | passes  |

  Scenario Outline: A second working machine is behind the first
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t   |
      | 1     | locomotive | traction | 90       |
      | 1     | locomotive | traction | <second> |
      | 27    | wagon      | hauled   | 80       |
    And the train has:
      | coupling_formula | line_rise_permille |
      | yes              | 25                 |
    Then it <verdict> article 1609.1

    Examples: 2160 t of wagons, against 2242.6 t
      | second | verdict |
      | 82     | passes  |
      | 83     | fails   |

  Scenario: Ordinary couplings at the head take the lower value
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | reinforced_coupling |
      | 1     | locomotive | 90     | yes                 |
      | 1     | wagon      | 80     | no                  |
      | 29    | wagon      | 80     | yes                 |
    And the train has:
      | coupling_formula | line_rise_permille |
      | yes              | 25                 |
    Then it fails article 1609.1

  Scenario Outline: With mixed couplings, the reinforced block at the head covers the excess over 2242.6 t
    Given an MA100 train on the FR network, made of:
      | count        | kind       | mass_t | reinforced_coupling |
      | 1            | locomotive | 90     | yes                 |
      | <reinforced> | wagon      | 80     | yes                 |
      | <ordinary>   | wagon      | 80     | no                  |
    And the train has:
      | coupling_formula | line_rise_permille |
      | yes              | 25                 |
    Then it <verdict> article 1609.1

    Examples:
      | reinforced | ordinary | verdict |
      | 20         | 10       | passes  |
      | 2          | 28       | passes  |
      | 1          | 29       | fails   |

  Scenario Outline: A banker adds its admissible mass
    Given an MA100 train on the FR network, made of:
      | count | kind       | role              | mass_t |
      | 1     | locomotive | traction          | 90     |
      | 35    | wagon      | hauled            | 80     |
      | 1     | locomotive | banking_uncoupled | 90     |
    And the train has:
      | coupling_formula | line_rise_permille | banking_max_hauled_t |
      | yes              | 25                 | <banker>             |
    Then it <verdict> article 1609.1

    Examples: 2800 t is 557.4 t more than 2242.6 t
      | banker | verdict         |
      | 558    | passes          |
      | 557    | fails           |
      |        | is undecided on |

  Scenario: The formula takes the place of the route's limit
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 4     | 120           | G     | 70            |
      | 25    | wagon      | 80     | 15       | 4     | 100           | G     | 52            |
    And the train has:
      | coupling_formula | line_rise_permille | line_coupling_limit_t |
      | yes              | 25                 | 1600                  |
    Then it passes article 1609.1
    And it is outside article 1608
    And it breaks no must rule

  Scenario Outline: The route's limit stays on a steep line, for a passenger train, or if nobody chose the formula
    Given a <category> train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 20    | <kind>     | 50     |
    And the train has:
      | coupling_formula | line_steep | line_rise_permille | line_coupling_limit_t |
      | <formula>        | <steep>    | 25                 | 900                   |
    Then it is outside article 1609.1
    And it fails article 1608

    Examples:
      | category | kind  | formula | steep |
      | MA100    | wagon | no      | no    |
      | MA100    | wagon | yes     | yes   |
      | V120     | coach | yes     | no    |

  Scenario: Without the rise, a heavy train is left open
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 22    | wagon      | 80     |
    And the train has coupling_formula "yes"
    Then it is undecided on article 1609.1
    And it lacks the column line_rise_permille

  Scenario Outline: The limit is the constant divided by the rise
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | reinforced_coupling |
      | 1     | locomotive | 90     | <reinforced>        |
      | 20    | wagon      | 80     | <reinforced>        |
    And the train has:
      | coupling_formula | line_rise_permille |
      | yes              | 20                 |
    Then it passes article 1609.1
    And it shows 1600 against <limit>

    Examples: 56065 / 20, and 86646 / 20
      | reinforced | limit   |
      | no         | 2803.25 |
      | yes        | 4332.30 |
