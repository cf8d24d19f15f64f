@fr-7a1 @article-1610
Feature: 1610 Startable mass in a rescue
  In a rescue, and only then, what counts is the mass that the machine can get moving on the
  rise. In tonnes, it is the starting effort (in daN) divided by the resistance to starting
  (in daN a tonne), less the machine's own mass.
  The resistance is published by the infrastructure manager and is an input here. It already
  allows for the rise and for the least acceleration, 5 cm/s² for a passenger train and
  3 cm/s² for freight.
  Left out: the operator's duty to put this into its own instructions.

  Scenario Outline: The hauled mass is within what the machines can start
    Given an MA100 train on the FR network, made of:
      | count      | kind       | mass_t |
      | <machines> | locomotive | 100    |
      | <count>    | wagon      | 50     |
      | 1          | wagon      | <last> |
    And the train has:
      | rescue | starting_effort_kn | line_starting_resistance |
      | yes    | <effort>           | <resistance>             |
    Then it <verdict> article 1610
    And it shows <hauled> against <startable>

    Examples: 300 kN is 30000 daN, and 30000 / 20 - 100 is 1400 t
      | machines | effort | resistance | startable | count | last   | hauled | verdict |
      | 1        | 300    | 20         | 1400      | 27    | 50     | 1400   | passes  |
      | 1        | 300    | 20         | 1400      | 27    | 50.001 | 1401   | fails   |
      | 1        | 300    | 30         | 900       | 17    | 50     | 900    | passes  |
      | 1        | 300    | 30         | 900       | 17    | 51     | 901    | fails   |
      | 2        | 480    | 30         | 1400      | 27    | 50     | 1400   | passes  |
      | 2        | 480    | 30         | 1400      | 27    | 51     | 1401   | fails   |

  Scenario Outline: The failed machine is part of what must be started
    Given a V120 train on the FR network, made of:
      | count | kind       | role     | mass_t   |
      | 1     | locomotive | traction | 100      |
      | 1     | locomotive | hauled   | <failed> |
      | 8     | coach      | hauled   | 50       |
    And the train has:
      | rescue | starting_effort_kn | line_starting_resistance |
      | yes    | 180                | 30                       |
    Then it <verdict> article 1610

    Examples: 18000 / 30 - 100 is 500 t
      | failed | verdict |
      | 100    | passes  |
      | 101    | fails   |

  Scenario Outline: A missing term leaves it open
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 100    |
      | 20    | wagon      | 50     |
    And the train has:
      | rescue | starting_effort_kn | line_starting_resistance |
      | yes    | <effort>           | <resistance>             |
    Then it is undecided on article 1610
    And it lacks the column <column>

    Examples:
      | effort | resistance | column                   |
      |        | 20         | starting_effort_kn       |
      | 300    |            | line_starting_resistance |

  Scenario: A rescue within the startable mass may exceed the admissible mass
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | 4     | 120           | G     | 70            |
      | 1     | locomotive | hauled   | 100    | 20       | 4     | 120           | G     | 70            |
      | 20    | wagon      | hauled   | 60     | 15       | 4     | 100           | G     | 45            |
    And the train has:
      | rescue | starting_effort_kn | line_starting_resistance | line_max_hauled_t |
      | yes    | 300                | 20                       | 1200              |
    Then it passes article 1610
    And it breaks no must rule

  Scenario: Outside a rescue, the startable mass is not used
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 100    |
      | 26    | wagon      | 50     |
    And the train has:
      | starting_effort_kn | line_starting_resistance | line_max_hauled_t |
      | 300                | 20                       | 1200              |
    Then it is outside article 1610
    And it fails article 1607
