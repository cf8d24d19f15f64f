@fr-7a1 @article-4601
Feature: 4601 A tail vehicle off the brake pipe
  A goods train may end with a single unpowered vehicle that has no brake pipe. It hangs on
  a screw coupling done up as far as it goes, and the sheet reads
  "Véhicule de queue n° ... non relié à la CG". Who wrote the mention is not checked.
  The vehicle ahead of it has to be braked (1802.3), which is reported under 4402.

  Scenario Outline: One unpowered vehicle, in the last place
    Given an <category> train on the FR network, made of:
      | count    | kind       | brake   |
      | 1        | locomotive | G       |
      | 10       | wagon      | G       |
      | <number> | <kind>     | <brake> |
      | <behind> | wagon      | G       |
    Then it <verdict> article 4601, rule off-pipe-at-tail

    Examples:
      | category | number | kind          | brake | behind | verdict    |
      | MA100    | 1      | wagon         | none  | 0      | passes     |
      | MA90     | 1      | coach         | none  | 0      | passes     |
      | MA80     | 1      | wagon         | none  | 0      | passes     |
      | MA100    | 1      | wagon         | none  | 1      | fails      |
      | MA100    | 2      | wagon         | none  | 0      | fails      |
      | MA100    | 1      | locomotive    | none  | 0      | fails      |
      | MA80     | 1      | shunter       | none  | 0      | fails      |
      | MA80     | 1      | multiple_unit | none  | 0      | fails      |
      | MA100    | 1      | wagon         | pipe  | 0      | is outside |
      | ME100    | 1      | wagon         | none  | 0      | is outside |

  Scenario Outline: Its screw coupling is tightened fully
    Given an MA100 train on the FR network, made of:
      | count | kind       | brake   | tight_screw_coupling |
      | 1     | locomotive | G       |                      |
      | 10    | wagon      | G       |                      |
      | 1     | wagon      | <brake> | <tight>              |
    Then it <verdict> article 4601, rule tight-coupling

    Examples:
      | brake | tight | verdict    |
      | none  | yes   | passes     |
      | none  | no    | fails      |
      | G     | no    | is outside |

  Scenario: The sheet names the vehicle
    Given an MA100 train on the FR network, made of:
      | count | kind       | vehicle_id | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive |            | 90     | 20       | 140           | G     | 70            |
      | 15    | wagon      |            | 60     | 15       | 100           | G     | 36            |
      | 1     | wagon      | 4711       | 20     | 10       | 100           | none  |               |
    Then it is undecided on article 4601, rule off-pipe-mention
    And it lacks the column remarks
    When the train has remarks ""
    Then it fails article 4601, rule off-pipe-mention
    And the wording due is "Véhicule de queue n° 4711 non relié à la CG"
    When the train has remarks "Véhicule de queue n° 4711 non relié à la CG"
    Then it passes article 4601, rule off-pipe-mention
    And it breaks no must rule
    When vehicle 16 has brake "isolated"
    Then it fails article 4402.1, rule first-and-last-braked

  Scenario Outline: Another vehicle's number will not do
    Given an MA100 train on the FR network, made of:
      | count | kind       | vehicle_id | brake |
      | 1     | locomotive |            | G     |
      | 10    | wagon      |            | G     |
      | 1     | wagon      | 4711       | none  |
    And the train has remarks "Véhicule de queue n° <number> non relié à la CG"
    Then it <verdict> article 4601, rule off-pipe-mention

    Examples:
      | number | verdict |
      | 4711   | passes  |
      | 9999   | fails   |

  Scenario: A train that is piped throughout is not concerned
    Given an MA100 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | G     |
      | 15    | wagon      | G     |
    And the train has remarks ""
    Then it is outside article 4601

  Scenario: An express freight train has no such allowance
    Given an ME100 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 10    | wagon      | P     |
      | 1     | wagon      | none  |
    Then it fails article 3402, rule first-and-last-braked

  Scenario: A wagon whose brake is not given may be off the pipe
    Given an MA100 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | G     |
      | 1     | wagon      |       |
      | 9     | wagon      | G     |
    Then it is undecided on article 4601, rule off-pipe-at-tail
    And it lacks the column brake
