@fr-7a1 @article-1802.1
Feature: 1802.1 Braking rules not met
  The usual cure for braking that falls short at formation is to make the train up again.
  The next articles give the alternatives. Each sets a speed, and a train that comes under
  several keeps to them all.

  The article has no verdict of its own: the shortfall is reported, as excused or failed,
  under the rule that is not met. Restoring normal braking at the first chance is left out.

  Scenario Outline: A V160 without its high-power brakes leaves as a V140
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 160           | P     | 100           |
      | 8     | coach      | 50     | 25       | 160           | P     | 50            |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 2401, rule high-power-brakes

    Examples:
      | speed | verdict         |
      | 140   | is excused from |
      | 141   | fails           |
      |       | fails           |

  Scenario: The exception for a failed rheostatic brake is this article
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | rheostatic_failed |
      | 1     | locomotive | 100    | 20       | P     | 100           | yes               |
      | 8     | coach      | 50     | 25       | R     | 75            |                   |
    And the train has speed_kmh "140"
    Then it is excused from article 2302, rule rheostatic-brake
    And the exception is article 1802.1

  Scenario Outline: Of the speed for weak braking and that of a slow wagon, the lower holds
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 120           | G     | <locomotive>  |
      | 15    | wagon      | 60     | 15       | <wagons>      | G     | 28            |
    And the train has speed_kmh "<speed>"
    Then its braked percentage is <percent>
    And its highest speed is <speed> km/h, set by article <article>
    And it is excused from article 4402.1

    Examples:
      | locomotive | percent | wagons | speed | article |
      | 80         | 50      | 100    | 90    | 1802.2  |
      | 50         | 47      | 90     | 80    | 1802.2  |
      | 80         | 50      | 70     | 70    | 1801    |

  Scenario Outline: A passenger train with two defects takes the lower speed
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 160           | P     | 75            |
      | 8     | coach      | 50     | 25       | 160           | P     | 50            |
    And the train has speed_kmh "<speed>"
    Then its braked percentage is 95
    And its highest speed is 120 km/h
    And it <verdict> article 2402.1

    Examples:
      | speed | verdict         |
      | 120   | is excused from |
      | 140   | fails           |

  Scenario: A train under two measures, with both mentions, is lawful
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | axles | length_m | max_speed_kmh | brake | braked_mass_t | vehicle_id |
      | 1     | locomotive | 100    | 6     | 20       | 120           | G     | 80            |            |
      | 1     | wagon      | 60     | 4     | 15       | 70            | G     | 28            | 4711       |
      | 14    | wagon      | 60     | 4     | 15       | 100           | G     | 28            |            |
    And the train has restricted_to "MA90"
    And the train has speed_kmh "70"
    And the train has remarks "Ne pas dépasser la vitesse des MA90 : règles de freinage des MA100 non satisfaites. Ne pas dépasser la vitesse de 70 km/h : véhicule n° 4711 limité à 70 km/h"
    Then it is excused from article 4402.1
    And it is excused from article 4201.1
    And it breaks no must rule
