@fr-7a1 @article-1801
Feature: 1801 Composition that does not conform
  The usual cure for a wrong composition is to make the train up again. The one fault that
  it may leave with is a vehicle too slow for its category. That takes two things: sound
  braking, and a speed no higher than the slowest vehicle's. The brake sheet then reads
  "Ne pas dépasser la vitesse de ... km/h : véhicule(s) n° ... limité(s) à ... km/h".

  The slow vehicle is reported, as excused or failed, under 2201, 3201 or 4201, and only
  the mention here. A wagon with no recorded speed has that of its LGV mark or its load
  table. Whether it was really necessary to convey the vehicle is left out.

  Scenario Outline: A train held to its slow vehicle's speed is excused
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | axles | length_m | max_speed_kmh | brake   | braked_mass_t | vehicle_id |
      | 1     | locomotive | 80     | 4     | 20       | 200           | <brake> | 100           |            |
      | 1     | <kind>     | 50     | 4     | 20       | <speed>       | <brake> | 70            | 4711       |
      | 7     | <kind>     | 50     | 4     | 20       | 160           | <brake> | 70            |            |
    And the train has speed_kmh "<speed>"
    And the train has remarks "Ne pas dépasser la vitesse de <speed> km/h : véhicule(s) n° 4711 limité(s) à <speed> km/h"
    Then it is excused from article <article>, rule vehicle-speed
    And the exception is article 1801
    And it passes article 1801
    And it breaks no must rule

    Examples:
      | category | kind  | brake | speed | article |
      | V160     | coach | R     | 140   | 2201    |
      | V140     | coach | P     | 120   | 2201    |
      | MV160    | wagon | R     | 140   | 3201.2  |
      | ME140    | wagon | P     | 120   | 3201.3  |
      | ME120    | wagon | P     | 100   | 3201.4  |
      | ME100    | wagon | P     | 90    | 3201.5  |
      | MA100    | wagon | G     | 80    | 4201.1  |
      | MA90     | wagon | G     | 80    | 4201.1  |
      | MA80     | wagon | G     | 60    | 4201.2  |

  Scenario Outline: The exception needs the slowest vehicle's speed, and enough braking
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 120           | G     | <braked>      |
      | 1     | wagon      | 60     | 15       | 90            | G     | <braked>      |
      | 1     | wagon      | 60     | 15       | 80            | G     | <braked>      |
      | 13    | wagon      | 60     | 15       | 100           | G     | <braked>      |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 4201.1, rule vehicle-speed

    Examples:
      | speed | braked | verdict         |
      | 70    | 40     | is excused from |
      | 80    | 40     | is excused from |
      | 81    | 40     | fails           |
      | 90    | 40     | fails           |
      |       | 40     | fails           |
      | 80    | 10     | fails           |

  Scenario Outline: The mention gives the speed and the vehicle
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t | vehicle_id |
      | 1     | locomotive | 100    | 20       | 120           | G     | 70            |            |
      | 1     | wagon      | 60     | 15       | 80            | G     | 40            | 4711       |
      | 14    | wagon      | 60     | 15       | 100           | G     | 40            |            |
    And the train has speed_kmh "80"
    And the train has remarks "<remarks>"
    Then it <verdict> article 1801

    Examples:
      | remarks                                                                   | verdict |
      | Ne pas dépasser la vitesse de 80 km/h : véhicule n° 4711 limité à 80 km/h | passes  |
      | NE PAS DEPASSER LA VITESSE DE 80KM/H VEHICULE N°4711 LIMITE A 80KM/H      | passes  |
      | Ne pas dépasser la vitesse de 90 km/h : véhicule n° 4711 limité à 90 km/h | fails   |
      | Ne pas dépasser la vitesse de 80 km/h                                     | fails   |
      |                                                                           | fails   |

  Scenario Outline: Another vehicle's number will not do
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t | vehicle_id |
      | 1     | locomotive | 100    | 20       | 120           | G     | 70            |            |
      | 1     | wagon      | 60     | 15       | 80            | G     | 40            | 4711       |
      | 14    | wagon      | 60     | 15       | 100           | G     | 40            |            |
    And the train has speed_kmh "80"
    And the train has remarks "Ne pas dépasser la vitesse de 80 km/h : véhicule n° <number> limité à 80 km/h"
    Then it <verdict> article 1801

    Examples:
      | number | verdict |
      | 4711   | passes  |
      | 9999   | fails   |

  Scenario Outline: A vehicle fit for the category needs no mention
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 120           | G     | 70            |
      | 15    | wagon      | 60     | 15       | <fit for>     | G     | 40            |
    And the train has speed_kmh "90"
    And the train has remarks ""
    Then it <verdict> article 1801

    Examples:
      | fit for | verdict    |
      | 100     | is outside |
      | 99      | fails      |

  Scenario Outline: Without a recorded speed, the load table shows that a wagon is slow
    Given an ME120 train on the FR network, made of:
      | count | kind       | axles | tare_t | load_t | length_m | max_speed_kmh | load_table      | brake | braked_mass_t |
      | 1     | locomotive | 4     | 90     |        | 20       | 140           |                 | P     | 90            |
      | 9     | wagon      | 4     | 20     | 30     | 20       | 120           |                 | P     | 45            |
      | 1     | wagon      | 4     | 20     | <load> | 20       |               | S C=60; SS C=50 | P     | 58            |
    And the train has speed_kmh "100"
    And the train has remarks "<remarks>"
    Then it <verdict> article 1801

    Examples:
      | load | remarks                                                                   | verdict    |
      | 50   |                                                                           | is outside |
      | 55   |                                                                           | fails      |
      | 55   | Ne pas dépasser la vitesse de 100 km/h : véhicule n° 11 limité à 100 km/h | passes     |

  Scenario: The remarks were not recorded
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 120           | G     | 70            |
      | 15    | wagon      | 60     | 15       | 80            | G     | 40            |
    And the train has speed_kmh "80"
    Then it is undecided on article 1801
    And it lacks the column remarks

  Scenario: Unknown braking leaves the exception undecided
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake |
      | 1     | locomotive | 100    | 20       | 120           | G     |
      | 15    | wagon      | 60     | 15       | 80            | G     |
    And the train has speed_kmh "80"
    Then it is undecided on article 4201.1, rule vehicle-speed
    And it lacks the column braked_mass_t

  Scenario: Running slowly does not excuse a train that is too long
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 120           | G     | 70            |
      | 42    | wagon      | 30     | 20       | 80            | G     | 25            |
    And the train has speed_kmh "80"
    Then it fails article 4202
