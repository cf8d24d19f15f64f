@fr-7a1 @article-6104
Feature: 6104 Speed of évolutions
  Braked P, an évolution (EVO) has the line's ME100 speed and at most 70 km/h. Its brake sheet reads
  « Évolution freinée au frein continu voyageurs, autorisée à circuler à la vitesse des ME 100 sans dépasser 70 Km/h ».
  Braked G, it has the line's MA80 speed and at most 50 km/h. Its brake sheet reads
  « Évolution freinée au frein continu marchandise, autorisée à circuler à la vitesse des MA 80 sans dépasser 50 Km/h ».
  An évolution that exceeds the line's column is reported under 1501.
  Last paragraph: the limit is 30 km/h when a vehicle is being pushed, or when the driver is in the
  trailing cab of a machine that has two, with or without a rake. No mention states that
  limit, so only a recorded speed can break it.
  It also keeps to the speed of each of its vehicles, which the text leaves to the general principle
  of 1201. Left out: these limits are for running lines, and every recorded évolution is taken to use one.

  Scenario Outline: 70 km/h braked P and 50 km/h braked G, however fast the line
    Given an EVO train on the FR network, made of:
      | count | kind       | brake    |
      | 1     | locomotive | <regime> |
      | 8     | wagon      | <regime> |
    And the train has:
      | line_speeds | speed_kmh |
      | <line>      | <speed>   |
    Then it <verdict> article 6104, rule evolution-speed

    Examples:
      | regime | line              | speed | verdict |
      | P      |                   | 70    | passes  |
      | P      |                   | 71    | fails   |
      | G      |                   | 50    | passes  |
      | G      |                   | 51    | fails   |
      | P      | ME100=100 MA80=80 | 71    | fails   |
      | G      | ME100=100 MA80=80 | 51    | fails   |

  Scenario Outline: The regime also selects the column of the line's table
    Given an EVO train on the FR network, made of:
      | count | kind       | brake    |
      | 1     | locomotive | <regime> |
      | 8     | wagon      | <regime> |
    And the train has:
      | line_speeds      | speed_kmh |
      | ME100=60 MA80=40 | <speed>   |
    Then it <verdict> article 1501, rule line-speed

    Examples:
      | regime | speed | verdict |
      | P      | 60    | passes  |
      | P      | 61    | fails   |
      | G      | 40    | passes  |
      | G      | 41    | fails   |

  Scenario: With no regime recorded, 60 km/h may or may not be allowed
    Given an EVO train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 8     | wagon      |
    And the train has speed_kmh "60"
    Then it is undecided on article 6104, rule evolution-speed
    And it lacks the column brake

  Scenario Outline: An ordinary évolution with its mention is lawful
    Given an EVO train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake    | braked_mass_t |
      | 1     | locomotive | 80     | 15       | 100           | <regime> | 60            |
      | 8     | wagon      | 50     | 15       | 100           | <regime> | 40            |
    And the train has remarks "Évolution freinée au frein continu <brake>, autorisée à circuler à la vitesse des <index> sans dépasser <speed> Km/h"
    Then it passes article 6104, rule speed-mention
    And its highest speed is <speed> km/h, set by article 6104
    And it breaks no must rule

    Examples:
      | regime | brake        | index  | speed |
      | P      | voyageurs    | ME 100 | 70    |
      | G      | marchandise  | MA 80  | 50    |
      | G      | marchandises | MA80   | 50    |

  Scenario Outline: The mention of the other regime will not do
    Given an EVO train on the FR network, made of:
      | count | kind       | brake    |
      | 1     | locomotive | <regime> |
      | 8     | wagon      | <regime> |
    And the train has remarks "Évolution freinée au frein continu <written> Km/h"
    Then it fails article 6104, rule speed-mention
    And the wording due is "Évolution freinée au frein continu <due> Km/h"

    Examples:
      | regime | written                                                                   | due                                                                       |
      | P      | marchandise, autorisée à circuler à la vitesse des MA 80 sans dépasser 50 | voyageurs, autorisée à circuler à la vitesse des ME 100 sans dépasser 70  |
      | G      | voyageurs, autorisée à circuler à la vitesse des ME 100 sans dépasser 70  | marchandise, autorisée à circuler à la vitesse des MA 80 sans dépasser 50 |

  Scenario: Without the remarks, the mention cannot be checked
    Given an EVO train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | G     |
      | 8     | wagon      | G     |
    Then it is undecided on article 6104, rule speed-mention
    And it lacks the column remarks

  Scenario Outline: 30 km/h when propelling, or when driven from the rear cab
    Given an EVO train on the FR network, made of:
      | count    | kind       | role     | brake |
      | <ahead>  | wagon      | hauled   | P     |
      | 1        | locomotive | traction | P     |
      | <behind> | wagon      | hauled   | P     |
    And the train has:
      | rear_cab   | speed_kmh |
      | <rear cab> | <speed>   |
    Then it <verdict> article 6104, rule propelling-speed

    Examples:
      | ahead | behind | rear cab | speed | verdict    |
      | 1     | 5      | no       | 30    | passes     |
      | 1     | 5      | no       | 31    | fails      |
      | 1     | 0      | no       | 31    | fails      |
      | 0     | 5      | yes      | 30    | passes     |
      | 0     | 5      | yes      | 31    | fails      |
      | 0     | 0      | yes      | 30    | passes     |
      | 0     | 0      | yes      | 31    | fails      |
      | 0     | 5      | no       | 70    | is outside |

  Scenario: With its mention and no recorded speed, a propelling évolution is left open
    Given an EVO train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | wagon      | hauled   | 40     | 15       | 100           | G     | 30            |
      | 1     | locomotive | traction | 80     | 15       | 100           | G     | 60            |
    And the train has remarks "Évolution freinée au frein continu marchandise, autorisée à circuler à la vitesse des MA 80 sans dépasser 50 Km/h"
    Then it is undecided on article 6104, rule propelling-speed
    And it lacks the column speed_kmh
    And it breaks no must rule

  Scenario Outline: It keeps to the speed of its machine and of each vehicle
    Given an EVO train on the FR network, made of:
      | count | kind    | max_speed_kmh | brake |
      | 1     | shunter | <machine>     | P     |
      | 4     | wagon   | <wagon>       | P     |
    And the train has speed_kmh "<speed>"
    Then it <verdict> article 6104, rule vehicle-speed

    Examples:
      | machine | wagon | speed | verdict         |
      | 60      | 100   | 60    | passes          |
      | 60      | 100   | 61    | fails           |
      | 60      | 40    | 40    | passes          |
      | 60      | 40    | 41    | fails           |
      | 60      |       | 60    | is undecided on |

  Scenario: A goods train is not concerned
    Given an MA80 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | G     |
      | 8     | wagon      | G     |
    And the train has rear_cab "yes"
    Then it is outside article 6104

  Scenario Outline: The hauled vehicles give the regime, and the machine only when it runs alone
    Given an EVO train on the FR network, made of:
      | count    | kind       | brake |
      | 1        | locomotive | G     |
      | <wagons> | wagon      | P     |
    And the train has speed_kmh "70"
    Then it <verdict> article 6104, rule evolution-speed

    Examples:
      | wagons | verdict |
      | 5      | passes  |
      | 0      | fails   |
