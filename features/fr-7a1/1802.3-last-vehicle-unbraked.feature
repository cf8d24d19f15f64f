@fr-7a1 @article-1802.3
Feature: 1802.3 Last vehicle unbraked
  A vehicle whose continuous brake does not work may not end a train: it is moved further
  forward or left behind, and no lower speed makes up for it. One that must run at the
  tail, or that has no brake pipe, may stay there on the terms of 1813. The vehicle just
  ahead of it must then be braked, even if the tail vehicle is.

  The article has no verdict of its own: it takes effect under 2402, 3402, 4402.1 and 4402.2.

  Scenario Outline: The last vehicle is braked, however slowly the train runs
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t |
      | 1     | locomotive | 80     | 20       | <brake> | 80            |
      | 9     | <kind>     | 50     | 20       | <brake> | 55            |
      | 1     | <kind>     | 50     | 20       | <last>  | 55            |
    And the train has:
      | line_braking | line_fall_permille | line_rise_permille | speed_kmh |
      | <line>       | 5                  | 5                  | 60        |
    Then it <verdict> article <article>

    Examples:
      | category | kind  | brake | line           | last     | verdict | article |
      | MA100    | wagon | G     | flat_rate      | G        | passes  | 4402.1  |
      | MA100    | wagon | G     | flat_rate      | isolated | fails   | 4402.1  |
      | MA100    | wagon | G     | flat_rate      | pipe     | fails   | 4402.1  |
      | MA100    | wagon | G     | stop_and_drift | G        | passes  | 4402.2  |
      | MA100    | wagon | G     | stop_and_drift | isolated | fails   | 4402.2  |
      | ME100    | wagon | P     | flat_rate      | P        | passes  | 3402    |
      | ME100    | wagon | P     | flat_rate      | isolated | fails   | 3402    |
      | V120     | coach | P     | flat_rate      | P        | passes  | 2402    |
      | V120     | coach | P     | flat_rate      | isolated | fails   | 2402    |

  Scenario Outline: Ahead of a tail vehicle, the last but one is braked
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t | tail_only   |
      | 1     | locomotive | 80     | 20       | <brake> | 80            |             |
      | 9     | wagon      | 50     | 20       | <brake> | 50            |             |
      | 1     | wagon      | 50     | 20       | <ahead> | 50            |             |
      | 1     | wagon      | 20     | 10       | <last>  | 20            | <tail only> |
    Then it <verdict> article <article>

    Examples:
      | category | brake | ahead    | last     | tail only | verdict         | article |
      | MA100    | G     | G        | isolated | yes       | is excused from | 4402.1  |
      | MA100    | G     | G        | none     | no        | is excused from | 4402.1  |
      | MA100    | G     | isolated | isolated | yes       | fails           | 4402.1  |
      | MA100    | G     | isolated | none     | no        | fails           | 4402.1  |
      | MA100    | G     | isolated | G        | no        | passes          | 4402.1  |
      | ME100    | P     | P        | pipe     | yes       | is excused from | 3402    |
      | ME100    | P     | isolated | pipe     | yes       | fails           | 3402    |
      | ME100    | P     | P        | none     | no        | fails           | 3402    |

  Scenario Outline: That holds even if the tail vehicle is braked
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t | tail_only |
      | 1     | locomotive | 80     | 20       | G       | 80            |           |
      | 9     | wagon      | 50     | 20       | G       | 50            |           |
      | 1     | wagon      | 50     | 20       | <brake> | 50            |           |
      | 1     | wagon      | 20     | 10       | G       | 20            | yes       |
    Then it <verdict> article 4402.1, rule first-and-last-braked

    Examples:
      | brake    | verdict |
      | G        | passes  |
      | isolated | fails   |

  Scenario: The last vehicle's brake was not recorded
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 80     | 20       | G     | 80            |
      | 9     | wagon      | 50     | 20       | G     | 50            |
      | 1     | wagon      | 50     | 20       |       |               |
    Then it is undecided on article 4402.1
    And it lacks the column brake

  Scenario: An isolated wagon that was moved forward is lawful
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | axles | length_m | max_speed_kmh | brake    | braked_mass_t | vehicle_id |
      | 1     | locomotive | 80     | 4     | 20       | 120           | G        | 60            |            |
      | 9     | wagon      | 60     | 4     | 15       | 100           | G        | 40            |            |
      | 1     | wagon      | 60     | 4     | 15       | 100           | isolated | 40            | 4711       |
      | 1     | wagon      | 60     | 4     | 15       | 100           | G        | 40            |            |
    And the train has remarks "Véhicule n° 4711 : frein isolé"
    Then it passes article 4402.1
    And it breaks no must rule
