@fr-de-7a11 @article-401.2
Feature: 401.2 Too little braking at formation
  The first cure for too little braking at formation is to remake the train. Each network
  has a fallback:

  1. Short of the German timetable's percentage, it is given a Fahrplanmitteilung or a
     new timetable. On German lines that is taken to answer for the table of 203 too.
  2. Short of its index's percentage in France, it follows the national rulebook, whose
     article 1802.2 slows it to an index that its braking meets (47 % for an MA80). That
     rulebook also judges the lower index by its own count and, below 80 km/h, applies its
     stop and drift tables. Neither is repeated here.

  The article has no verdict of its own: it excuses a train from 202 or 203. Left out:
  whether the train could have been remade, the order to stop at the border, and the
  notices to the partner railway and to SNCF Réseau.

  Background:
    Given an MA100/G100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 70            |
      | 10    | wagon      | 70     | 20       | 4     | G     | 49            |
    And the train has international "interoperable"

  Scenario Outline: A train of 70 % has a Fahrplanmitteilung for a timetable of 75 %
    And the train has:
      | network   | de_required_pct | de_timetable_notice | remarks |
      | <network> | 75              | yes                 |         |
    Then it is excused from article 202, rule german-percentage
    And the exception is article 401.2
    And it breaks no must rule

    Examples:
      | network |
      | DE      |
      | FR      |

  Scenario: In Germany, slowing down does not replace the Fahrplanmitteilung
    And the train has:
      | network | de_required_pct | de_timetable_notice | speed_kmh |
      | DE      | 75              | no                  | 80        |
    Then it fails article 202, rule german-percentage

  Scenario Outline: In France, an MA100 of 800 t runs as a lower index
    And vehicles 2 to 11 have braked_mass_t "33"
    And vehicle 1 has braked_mass_t "<locomotive>"
    And the train has:
      | restricted_to | speed_kmh |
      | <index>       | <speed>   |
    Then its braked percentage is <percent>
    And it <verdict> article 203, rule braked-percentage

    Examples:
      | locomotive | percent | index | speed | verdict         |
      | 70         | 50      | MA90  |       | is excused from |
      | 69         | 49      | MA90  |       | fails           |
      | 46         | 47      | MA80  |       | is excused from |
      | 45         | 46      | MA80  |       | fails           |
      | 70         | 50      |       | 90    | is excused from |
      | 70         | 50      |       | 91    | fails           |
      | 69         | 49      |       | 90    | fails           |
      | 69         | 49      |       | 80    | is excused from |
      | 70         | 50      |       |       | fails           |

  Scenario Outline: In France, an ME120 of 800 t runs as a lower index
    And the train has category "ME120/P120"
    And vehicles 1 to 11 have brake "P"
    And vehicles 2 to 11 have braked_mass_t "40"
    And vehicle 1 has braked_mass_t "<locomotive>"
    And the train has restricted_to "<index>"
    Then its braked percentage is <percent>
    And it <verdict> article 203, rule braked-percentage

    Examples:
      | locomotive | percent | index | verdict         |
      | 80         | 60      | ME100 | is excused from |
      | 79         | 59      | ME100 | fails           |
      | 79         | 59      | MA90  | is excused from |

  Scenario: The lower index is held to the table of 203 here, whatever the national rulebook asks at 580 m
    Given an ME120/P120 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | P     | 80            |
      | 28    | wagon      | 25     | 20       | 4     | P     | 15            |
    And the train has international "interoperable"
    And the train has restricted_to "ME100"
    Then its braked percentage is 60
    And it is excused from article 203, rule braked-percentage

  Scenario Outline: Below 80 km/h, a train of 10 % is left to the national stop and drift tables
    And vehicles 2 to 11 have braked_mass_t "1"
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 203, rule braked-percentage

    Examples:
      | speed | verdict         |
      | 79    | is excused from |
      | 80    | fails           |

  Scenario: A train restricted in France, with its mention, is lawful
    And vehicles 2 to 11 have braked_mass_t "35"
    And the train has restricted_to "MA90"
    And the train has remarks "Ne pas dépasser la vitesse des MA90 : règles de freinage des MA100 non satisfaites"
    Then it is excused from article 203, rule braked-percentage
    And the exception is article 401.2
    And it breaks no must rule

  Scenario Outline: Each remedy holds only on its own network
    And vehicles 2 to 11 have braked_mass_t "35"
    And the train has:
      | network   | de_required_pct | de_timetable_notice | restricted_to |
      | <network> | 60              | <notice>            | <index>       |
    Then its braked percentage is 52
    And it <verdict> article 203, rule braked-percentage

    Examples:
      | network | notice | index | verdict         |
      | DE      | yes    |       | is excused from |
      | DE      | no     | MA90  | fails           |
      | FR      | yes    |       | fails           |

  Scenario Outline: A restriction counts when only the brake sheet gives it
    And vehicles 2 to 11 have braked_mass_t "33"
    And the train has remarks "Ne pas dépasser la vitesse <restriction>"
    Then its braked percentage is 50
    And it <verdict> article 203, rule braked-percentage

    Examples:
      | restriction | verdict         |
      | des MA90    | is excused from |
      | de 90 km/h  | is excused from |
      | de 95 km/h  | fails           |
      | des MA9     | fails           |
