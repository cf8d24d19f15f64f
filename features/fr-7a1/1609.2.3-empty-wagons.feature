@fr-7a1 @article-1609.2.3
Feature: 1609.2.3 Empty wagons in heavy trains
  A goods train of 2700 to 3600 t has six empty wagons at the most, wherever they stand and
  whether or not they are together. The tonnage is read as the hauled mass.
  By the opening of 1609.2, this concerns only a train in which some vehicle has ordinary
  (85 t) couplings.
  Left out: the limits on tractive effort of 1609.2.1 and 1609.2.2, which this article
  recalls. They are about driving, and a composition does not show them.

  Scenario Outline: Six empty wagons at the most, grouped or not
    Given an MA100 train on the FR network, made of:
      | count   | kind       | tare_t | load_t |
      | 1       | locomotive | 90     |        |
      | <front> | wagon      | 20     | 0      |
      | 35      | wagon      | 20     | 60     |
      | <rear>  | wagon      | 20     | 0      |
    Then it <verdict> article 1609.2.3

    Examples:
      | front | rear | verdict |
      | 0     | 0    | passes  |
      | 0     | 6    | passes  |
      | 0     | 7    | fails   |
      | 3     | 3    | passes  |
      | 3     | 4    | fails   |

  Scenario Outline: The rule runs from 2700 to 3600 t hauled
    Given an MA100 train on the FR network, made of:
      | count    | kind       | tare_t | load_t |
      | 1        | locomotive | 90     |        |
      | <loaded> | wagon      | 20     | 60     |
      | 1        | wagon      | 20     | <load> |
      | 7        | wagon      | 20     | 0      |
    Then its hauled mass is <mass> t
    And it <verdict> article 1609.2.3

    Examples:
      | loaded | load | mass | verdict    |
      | 31     | 59   | 2699 | is outside |
      | 31     | 60   | 2700 | fails      |
      | 42     | 80   | 3600 | fails      |
      | 42     | 81   | 3601 | is outside |

  Scenario Outline: One vehicle with ordinary couplings brings the train under the rule
    Given an MA100 train on the FR network, made of:
      | count | kind       | tare_t | load_t | reinforced_coupling |
      | 1     | locomotive | 90     |        | <machine>           |
      | 35    | wagon      | 20     | 60     | yes                 |
      | 6     | wagon      | 20     | 0      | yes                 |
      | 1     | wagon      | 20     | 0      | <last>              |
    Then it <verdict> article 1609.2.3

    Examples:
      | machine | last | verdict    |
      | yes     | yes  | is outside |
      | yes     | no   | fails      |
      | no      | yes  | fails      |

  Scenario: A hauled machine is not an empty wagon
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | tare_t | load_t |
      | 1     | locomotive | traction | 90     |        |
      | 1     | locomotive | hauled   | 90     | 0      |
      | 35    | wagon      | hauled   | 20     | 60     |
      | 6     | wagon      | hauled   | 20     | 0      |
    Then it passes article 1609.2.3

  Scenario: Wagons known only by their gross mass may be empty
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 35    | wagon      | 80     |
      | 7     | wagon      | 20     |
    Then it is undecided on article 1609.2.3
    And it lacks the column load_t

  Scenario: An express freight train is not concerned
    Given an ME100 train on the FR network, made of:
      | count | kind       | tare_t | load_t |
      | 1     | locomotive | 90     |        |
      | 35    | wagon      | 20     | 60     |
      | 7     | wagon      | 20     | 0      |
    Then it is outside article 1609.2.3

  Scenario: A train of 2920 t with six empty wagons is lawful
    Given an MA100 train on the FR network, made of:
      | count | kind       | tare_t | load_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 2     | locomotive | 90     |        | 20       | 4     | 120           | G     | 70            |
      | 35    | wagon      | 20     | 60     | 15       | 4     | 100           | G     | 52            |
      | 6     | wagon      | 20     | 0      | 15       | 4     | 100           | G     | 20            |
    And the train has remarks ""
    Then it passes article 1609.2.3
    And it breaks no must rule
