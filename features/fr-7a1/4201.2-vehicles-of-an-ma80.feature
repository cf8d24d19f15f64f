@fr-7a1 @article-4201.2
Feature: 4201.2 Vehicles of an MA80
  An MA80 takes anything that an MA100 or MA90 takes, and so a railcar trailer as its last
  vehicle. It also takes any vehicle good for 80 km/h, and wagons with an 80 km/h SNCF panel
  or a load table that shows no speed. The load stays within the panel, and an overload is
  reported under 1601.
  Under 1801 a slower vehicle may still leave, if the train is held to its speed and is
  properly braked.

  Scenario Outline: Every hauled vehicle is fit for 80 km/h
    Given an <category> train on the FR network, made of:
      | count | kind       | role     | max_speed_kmh |
      | 1     | locomotive | traction | 140           |
      | 1     | <kind>     | hauled   | <speed>       |
      | 10    | wagon      | hauled   | 100           |
    Then it <verdict> article 4201.2, rule vehicle-speed

    Examples:
      | category | kind    | speed | verdict    |
      | MA80     | wagon   | 90    | passes     |
      | MA80     | wagon   | 80    | passes     |
      | MA80     | wagon   | 79    | fails      |
      | MA80     | shunter | 80    | passes     |
      | MA80     | shunter | 60    | fails      |
      | MA90     | wagon   | 79    | is outside |

  Scenario: A missing speed leaves the question open
    Given an MA80 train on the FR network, made of:
      | count | kind       | max_speed_kmh |
      | 1     | locomotive | 140           |
      | 9     | wagon      | 80            |
      | 1     | wagon      |               |
    Then it is undecided on article 4201.2
    And it lacks the column max_speed_kmh

  Scenario Outline: A wagon's panel admits it, up to the marked load
    Given an MA80 train on the FR network, made of:
      | count | kind       | tare_t | load_t | max_load_t | load_table |
      | 1     | locomotive | 90     |        |            |            |
      | 10    | wagon      | 25     | 55     | 55         | <panel>    |
    Then it passes article 1702.1, rule load-table-speed
    And it passes article 1601, rule load-limit
    When vehicle 2 has load_t "55.001"
    Then it fails article 1601, rule load-limit

    Examples:
      | panel             |
      | SNCF 80 C=55      |
      | 80 A=39 B=47 C=55 |

  Scenario Outline: A railcar trailer runs last
    Given an <category> train on the FR network, made of:
      | count      | kind       | stock           |
      | 1          | locomotive |                 |
      | 10         | wagon      |                 |
      | <trailers> | coach      | railcar_trailer |
      | <behind>   | wagon      |                 |
    Then it <verdict> article 4201.2, rule railcar-trailer-at-tail

    Examples:
      | category | trailers | behind | verdict    |
      | MA80     | 1        | 0      | passes     |
      | MA80     | 1        | 1      | fails      |
      | MA80     | 0        | 0      | is outside |
      | MA100    | 1        | 1      | is outside |

  Scenario: A slow wagon is excused only while the train keeps to its speed
    Given an MA80 train on the FR network, made of:
      | count | kind       | vehicle_id | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive |            | 100    | 20       | 140           | G     | 75            |
      | 14    | wagon      |            | 60     | 15       | 100           | G     | 30            |
      | 1     | wagon      | 4711       | 60     | 15       | 60            | G     | 30            |
    And the train has speed_kmh "60"
    And the train has remarks "Ne pas dépasser la vitesse de 60 km/h : véhicule n° 4711 limité à 60 km/h"
    Then it is excused from article 4201.2, rule vehicle-speed
    And the exception is article 1801
    And it breaks no must rule
    When the train has speed_kmh "61"
    And the train has remarks ""
    Then it fails article 4201.2, rule vehicle-speed
