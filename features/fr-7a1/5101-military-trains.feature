@fr-7a1 @article-5101
Feature: 5101 Military and civil-protection trains
  Troops, civil-protection units, their equipment and their supplies travel in a regular
  train or in one of their own. Either way fascicule 1 applies, and the index in the
  timetable decides the rules of composition, traction, braking and speed.
  For safety purposes the people on board do not count as passengers.
  The article has no verdict of its own: it takes effect under the others.

  Scenario Outline: The timetabled index chooses the rules, whoever is on board
    Given an <category> train on the FR network, made of:
      | count | kind       | occupants  | mass_t | length_m | max_speed_kmh | brake   | braked_mass_t |
      | 1     | locomotive |            | 90     | 20       | 140           | <brake> | 70            |
      | 2     | coach      | passengers | 45     | 26       | 160           | <brake> | 45            |
      | 10    | wagon      | none       | 60     | 15       | 120           | <brake> | 50            |
    And the train has military "yes"
    And the train has remarks ""
    Then it passes article <braking>
    And it passes article <traction>
    And it is outside article 2201
    And its highest speed is <speed> km/h
    And it breaks no must rule

    Examples:
      | category | brake | braking | traction | speed |
      | MA80     | G     | 4402.1  | 4301     | 80    |
      | MA100    | G     | 4402.1  | 4301     | 100   |
      | ME120    | P     | 3402    | 3301     | 120   |

  Scenario: An évolution may carry troops, though not passengers
    Given an EVO train on the FR network, made of:
      | count | kind       | occupants  |
      | 1     | locomotive |            |
      | 4     | coach      | passengers |
    Then it fails article 6102
    When the train has military "yes"
    Then it breaks no must rule

  Scenario: The rule on passengers in an unbraked last coach does not concern troops
    Given a V120 train on the FR network, made of:
      | count | kind       | occupants  | brake    |
      | 1     | locomotive |            | P        |
      | 7     | coach      | passengers | P        |
      | 1     | coach      | passengers | isolated |
    Then it fails article 2705
    When the train has military "yes"
    Then it is outside article 2705

  Scenario: Troops in a coach with a failed air suspension do not hold the train to 80 km/h
    Given a V160 train on the FR network, made of:
      | count | kind       | occupants  | air_suspension |
      | 1     | locomotive |            |                |
      | 8     | coach      | passengers | failed         |
    And the train has speed_kmh "120"
    Then it fails article 1807, rule suspension-failure-speed
    When the train has military "yes"
    Then it passes article 1807, rule suspension-failure-speed

  Scenario: Fascicule 1 applies, with its note on equipment that was not weighed
    Given an MA100 train on the FR network, made of:
      | count | kind       | tare_t | max_load_t |
      | 1     | locomotive | 90     |            |
      | 10    | wagon      | 25     | 55         |
    Then its hauled mass is unknown
    When the train has military "yes"
    Then its hauled mass is 800 t
