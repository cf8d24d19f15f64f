@fr-de-7a11 @article-402.2
Feature: 402.2 Too little braking on the way
  Where normal braking cannot be restored after an incident, each network has its measure:

  1. Below the percentage of its German timetable, the train is given a Fahrplanmitteilung or a
     new timetable. One that is bound for Germany has it by the French border station.
  2. Below the percentage of its category in France, it follows the national rulebook, whose
     article 1802.4 judges its speed, and SNCF Réseau is told of the lower speed.

  The notices to the partner are reported under 402.1. Left out: the attempt to restore the brake,
  and where the document was handed over. The train here leaves with 70 %.

  Background:
    Given an MA100/G100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 70            |
      | 15    | wagon      | 60     | 15       | 4     | G     | 42            |
    And the train has:
      | international | de_required_pct |
      | interoperable | 65              |

  Scenario Outline: Below its German percentage, the train needs a new timetable
    Given the train has network "<network>"
    And the train has these events:
      | time  | event          | positions | braked_pct | border_crossed | speed_kmh | new_timetable |
      | 07:05 | brake_incident | 5         | <left>     | <crossed>      | 80        | <timetable>   |
    Then it <verdict> article 402.2, rule new-timetable

    Examples: Bound for Germany
      | network | crossed | left | timetable | verdict    |
      | FR      | no      | 65   | no        | is outside |
      | FR      | no      | 64.9 | no        | fails      |
      | FR      | no      | 64.9 | yes       | passes     |
      | DE      | yes     | 64.9 | no        | fails      |
      | DE      | yes     | 64.9 | yes       | passes     |

    Examples: Bound for France, it needs none once it has left Germany
      | network | crossed | left | timetable | verdict    |
      | DE      | no      | 64.9 | no        | fails      |
      | FR      | yes     | 64.9 | no        | is outside |

  Scenario Outline: Below its category's percentage in France, SNCF Réseau is told
    Given the train has category "<category>"
    And the train has these events:
      | time  | event          | location | positions | braked_pct | speed_kmh | manager_told |
      | 07:05 | brake_incident | Rémilly  | 5         | <left>     | 80        | <told>       |
    Then it <verdict> article 402.2, rule manager-told

    Examples:
      | category   | left | told | verdict    |
      | MA100/G100 | 57   | no   | is outside |
      | MA100/G100 | 56.9 | no   | fails      |
      | MA100/G100 | 56.9 | yes  | passes     |
      | MA90/G90   | 50   | no   | is outside |
      | MA90/G90   | 49.9 | no   | fails      |

  Scenario: A train that has left France is no concern of SNCF Réseau
    Given the train has network "DE"
    And the train has these events:
      | time  | event          | location | positions | border_crossed | speed_kmh | manager_told |
      | 09:30 | brake_incident | Homburg  | 5-8       | yes            | 80        | no           |
    Then it is outside article 402.2, rule manager-told

  Scenario: A train left with 53.2 % goes on lawfully once everyone is told
    Given the train has these events:
      | time  | event          | location | positions | speed_kmh | border_crossed | partner_told | agreed | new_timetable | manager_told |
      | 07:05 | brake_incident | Rémilly  | 5-8       | 90        | no             | yes          | yes    | yes           | yes          |
    Then it passes article 402.2
    And it breaks no must rule

  Scenario: The German percentage is not assumed
    Given the train has de_required_pct ""
    And the train has these events:
      | time  | event          | location | positions | speed_kmh | border_crossed | new_timetable |
      | 07:05 | brake_incident | Rémilly  | 5         | 100       | no             | no            |
    Then it is undecided on article 402.2
    And it lacks the column de_required_pct

  Scenario: Without a log nothing is decided
    Then it is undecided on article 402.2
    And it lacks the column events

  Scenario: A train that does not go on needs no new timetable
    Given an MA100/G100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 70            |
      | 15    | wagon      | 60     | 15       | 4     | G     | 42            |
    And the train has:
      | international | de_required_pct |
      | interoperable | 65              |
    And the train has these events:
      | event          | positions | border_crossed | speed_kmh | rescue_called | partner_told | agreed | new_timetable | manager_told |
      | brake_incident | 5-8       | no             | 0         | yes           | yes          | yes    | no            | no           |
    Then it breaks no must rule

  Scenario: There is no reduction of speed to report
    Given an MA100/G100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 70            |
      | 15    | wagon      | 60     | 15       | 4     | G     | 42            |
    And the train has:
      | international | de_required_pct |
      | interoperable | 65              |
    And the train has speed_kmh "90"
    And the train has these events:
      | event          | positions | border_crossed | speed_kmh | new_timetable | manager_told |
      | brake_incident | 5-8       | no             | 90        | yes           | no           |
    Then it is outside article 402.2, rule manager-told
