@fr-de-7a11 @article-104
Feature: 104 List of vehicles
  An interoperable train has a list of its vehicles. Besides the date and the train's
  number, it gives for each wagon: number and place; total mass and load, and so whether
  it is empty; axles and length; braked mass and setting; composite blocks or discs; the
  UN and hazard numbers of dangerous goods; any exceptional consignment; and its speed,
  if that is below the train's.

  A gap is a fault only when the data are a copy of the list. Otherwise it leaves the
  article undecided, as it does when nothing says whether there was a list. A wagon with
  neither composite blocks nor discs has nothing to enter for them.
  Left out: the station from which the list applies, and an omitted speed or exceptional
  consignment, which cannot be told from having none to declare.

  Background:
    Given an MA100/G100 train on the DE network, made of:
      | count | kind       | vehicle_id   | mass_t | load_t | axles | length_m | brake | braked_mass_t | brake_friction | max_speed_kmh |
      | 1     | locomotive | 918061850015 | 84     |        | 4     | 19       | G     | 70            |                | 140           |
      | 1     | wagon      | 318045670012 | 60     | 40     | 4     | 20       | G     | 50            | composite      | 100           |
      | 1     | wagon      | 318045670020 | 20     | 0      | 4     | 20       | G     | 20            | disc           | 100           |
    And the train has international "interoperable"

  Scenario Outline: The train has a list
    And the train has vehicle_list "<list>"
    And the train has international "<international>"
    Then it <verdict> article 104

    Examples:
      | international | list   | verdict    |
      | interoperable | copied | passes     |
      | interoperable | issued | passes     |
      | interoperable | none   | fails      |
      | border        | none   | is outside |

  Scenario: Complete rows do not show that there was a list
    Then it is undecided on article 104
    And it lacks the column vehicle_list

  Scenario Outline: A copy of the list lacks an entry
    And the train has vehicle_list "copied"
    And vehicle 2 has <column> ""
    Then it fails article 104
    And it points at vehicles 2

    Examples:
      | column        |
      | vehicle_id    |
      | mass_t        |
      | load_t        |
      | axles         |
      | length_m      |
      | brake         |
      | braked_mass_t |

  Scenario: A gap in data that are not a copy of the list leaves the article undecided
    And the train has vehicle_list "issued"
    And vehicle 2 has axles ""
    Then it is undecided on article 104
    And it lacks the column axles

  Scenario Outline: Entries that a wagon does not owe
    And the train has vehicle_list "copied"
    And vehicle 2 has brake "<brake>"
    And vehicle 2 has <column> ""
    Then it passes article 104

    Examples:
      | brake    | column         |
      | G        | max_speed_kmh  |
      | isolated | braked_mass_t  |
      | G        | brake_friction |

  Scenario Outline: Dangerous goods are listed with both their numbers
    And the train has vehicle_list "copied"
    And vehicle 2 has rid_labels "3"
    And vehicle 2 has un_number "<un>"
    And vehicle 2 has hazard_number "<hazard>"
    Then it <verdict> article 104

    Examples:
      | un   | hazard | verdict |
      | 1203 | 33     | passes  |
      |      | 33     | fails   |
      | 1203 |        | fails   |
