@fr-7a1 @article-3402
Feature: 3402 Normal braking of an express freight train
  Three conditions make the braking normal.
  1. The first and the last hauled vehicles are braked. Behind a braked vehicle, one that is
  labelled to run at the tail may be unbraked (1802.3, 1813).
  2. In an MVGV or MV160, the main reservoir pipe is fed and no vehicle is unbraked. The R
  setting itself is reported under 3401.1. An interrupted pipe is excused only at the speed
  of an ME140.
  3. The braked percentage reaches a value that depends on the category and on the length, in
  bands that end at 550, 650 and 750 m. The first scenario gives the table, where an empty
  cell forbids that length. By the footnote, the shortest ME100 needs 63 % and not 60 % where
  the line rises or falls by more than 35 ‰.
  Last paragraph: in a long locomotive, a locomotive in G counts its M inscription, and any
  other vehicle in G three quarters of its passenger braked mass.
  A train short of braked mass may leave as a slower category (1802.2). A goods train braked P
  needs the percentage of an ME100 (4401), and is reported here.

  Scenario Outline: Each cell of the table, at both ends of its band of lengths
    Given an <category> train on the FR network, made of:
      | count    | kind       | mass_t | length_m     |
      | 1        | locomotive | 100    | <locomotive> |
      | <wagons> | wagon      | 20     | 20           |
    Then its length is <length> m
    And its required percentage is <required>

    Examples:
      | category | locomotive | wagons | length | required |
      | MVGV     | 20         | 10     | 220    | 125      |
      | MV160    | 30         | 26     | 550    | 125      |
      | ME140    | 30         | 26     | 550    | 97       |
      | ME140    | 30.001     | 26     | 551    | 102      |
      | ME140    | 30         | 31     | 650    | 102      |
      | ME140    | 30.001     | 31     | 651    | 108      |
      | ME140    | 30         | 36     | 750    | 108      |
      | ME120    | 30         | 26     | 550    | 77       |
      | ME120    | 30.001     | 26     | 551    | 81       |
      | ME120    | 30         | 31     | 650    | 81       |
      | ME120    | 30.001     | 31     | 651    | 86       |
      | ME120    | 30         | 36     | 750    | 86       |
      | ME120    | 30.001     | 36     | 751    | 94       |
      | ME120    | 30         | 41     | 850    | 94       |
      | ME100    | 30         | 26     | 550    | 60       |
      | ME100    | 30.001     | 26     | 551    | 63       |
      | ME100    | 30         | 31     | 650    | 63       |
      | ME100    | 30.001     | 31     | 651    | 66       |
      | ME100    | 30         | 36     | 750    | 66       |
      | ME100    | 30.001     | 36     | 751    | 73       |
      | ME100    | 30         | 41     | 850    | 73       |

  Scenario Outline: An empty cell forbids the length, however well the train is braked
    Given an <category> train on the FR network, made of:
      | count    | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1        | locomotive | 100    | 30.001   | P     | 150           |
      | <wagons> | wagon      | 20     | 20       | R     | 30            |
    Then it fails article 3402, rule braked-percentage
    And it shows 150 against no value

    Examples:
      | category | wagons |
      | MV160    | 26     |
      | ME140    | 36     |

  Scenario Outline: A train of 500 t passes exactly on its percentage, and fails a kilogram below
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P       | <locomotive>  |
      | 8     | wagon      | 50     | 20       | <brake> | <wagon>       |
    Then it <verdict> article 3402, rule braked-percentage
    And it shows <percent> against <required>

    Examples:
      | category | brake | wagon | locomotive | percent | required | verdict |
      | MVGV     | R     | 62.5  | 125        | 125     | 125      | passes  |
      | MVGV     | R     | 62.5  | 124.999    | 124.9   | 125      | fails   |
      | MV160    | R     | 62.5  | 125        | 125     | 125      | passes  |
      | MV160    | R     | 62.5  | 124.999    | 124.9   | 125      | fails   |
      | ME140    | P     | 48.5  | 97         | 97      | 97       | passes  |
      | ME140    | P     | 48.5  | 96.999     | 96.9    | 97       | fails   |
      | ME120    | P     | 38.5  | 77         | 77      | 77       | passes  |
      | ME120    | P     | 38.5  | 76.999     | 76.9    | 77       | fails   |
      | ME100    | P     | 30    | 60         | 60      | 60       | passes  |
      | ME100    | P     | 30    | 59.999     | 59.9    | 60       | fails   |

  Scenario Outline: The footnote raises only the 60 % of a short ME100
    Given an <category> train on the FR network, made of:
      | count    | kind       | mass_t | length_m |
      | 1        | locomotive | 100    | 30       |
      | <wagons> | wagon      | 20     | 20       |
    And the train has:
      | line_fall_permille | line_rise_permille |
      | <fall>             | <rise>             |
    Then its length is <length> m
    And its required percentage is <required>

    Examples:
      | category | wagons | length | fall   | rise   | required |
      | ME100    | 26     | 550    | 35     | 35     | 60       |
      | ME100    | 26     | 550    | 35.001 | 0      | 63       |
      | ME100    | 26     | 550    | 0      | 35.001 | 63       |
      | ME100    | 31     | 650    | 40     | 40     | 63       |
      | ME100    | 36     | 750    | 40     | 40     | 66       |
      | ME120    | 26     | 550    | 40     | 40     | 77       |

  Scenario Outline: Off the flat-rate lines, an unknown gradient matters only from 60 % to just under 63 %
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | <locomotive>  |
      | 8     | wagon      | 50     | 20       | P     | 30            |
    And the train has line_braking "stop_and_drift"
    Then it <verdict> article 3402, rule braked-percentage

    Examples:
      | locomotive | verdict         |
      | 75         | passes          |
      | 74.999     | is undecided on |
      | 60         | is undecided on |
      | 59.999     | fails           |

  Scenario Outline: The first and last hauled vehicles are braked
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 100           |
      | 10    | wagon      | 40     | 20       | P     | 40            |
    And vehicle <position> has brake "<brake>"
    Then it <verdict> article 3402, rule first-and-last-braked

    Examples:
      | category | position | brake    | verdict         |
      | ME100    | 2        | isolated | fails           |
      | ME100    | 3        | isolated | passes          |
      | ME100    | 10       | isolated | passes          |
      | ME100    | 11       | isolated | fails           |
      | ME120    | 2        | pipe     | fails           |
      | ME120    | 11       | none     | fails           |
      | ME140    | 11       | pipe     | fails           |
      | MV160    | 11       | isolated | fails           |
      | ME100    | 11       |          | is undecided on |

  Scenario: A hauled machine is the first hauled vehicle
    Given an ME100 train on the FR network, made of:
      | count | kind       | role     | brake    |
      | 1     | locomotive | traction | P        |
      | 1     | locomotive | hauled   | isolated |
      | 10    | wagon      | hauled   | P        |
    Then it fails article 3402, rule first-and-last-braked
    And it points at vehicles 2

  Scenario: An unbraked vehicle labelled for the tail may follow a braked one
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t | tail_only |
      | 1     | locomotive | 100    | 20       | P        | 100           | no        |
      | 9     | wagon      | 40     | 20       | P        | 40            | no        |
      | 1     | wagon      | 40     | 20       | isolated |               | yes       |
    And the train has remarks "Véhicule n° 123 « à mettre en queue » acheminé. Véhicules n° 123 : frein isolé"
    Then it is excused from article 3402, rule first-and-last-braked
    And the exception is article 1813
    And it breaks no must rule

  Scenario: It may not follow another unbraked one
    Given an ME100 train on the FR network, made of:
      | count | kind       | brake    | tail_only |
      | 1     | locomotive | P        | no        |
      | 8     | wagon      | P        | no        |
      | 1     | wagon      | isolated | no        |
      | 1     | wagon      | isolated | yes       |
    Then it fails article 3402, rule first-and-last-braked

  Scenario Outline: No vehicle of an MVGV or MV160 is unbraked
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 160           |
      | 10    | wagon      | 40     | 20       | R     | 52            |
    And vehicle 5 has brake "<brake>"
    Then it <verdict> article 3402, rule every-brake-works

    Examples:
      | category | brake    | verdict         |
      | MVGV     | R        | passes          |
      | MV160    | R        | passes          |
      | MVGV     | isolated | fails           |
      | MV160    | pipe     | fails           |
      | MV160    |          | is undecided on |
      | ME140    | isolated | is outside      |

  Scenario Outline: The main reservoir pipe of an MVGV or MV160 is fed
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 130           |
      | 10    | wagon      | 40     | 20       | R     | 52            |
    And the train has main_pipe "<pipe>"
    Then it <verdict> article 3402, rule main-pipe-fed

    Examples:
      | category | pipe   | verdict    |
      | MVGV     | fed    | passes     |
      | MV160    | fed    | passes     |
      | MVGV     | unfed  | fails      |
      | MV160    | absent | fails      |
      | ME140    | absent | is outside |

  Scenario Outline: An interrupted main reservoir pipe is excused only at the speed of an ME140
    Given an <category> train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | 200           | P     | 130           |
      | 10    | wagon      | hauled   | 40     | 20       | 200           | R     | 52            |
    And the train has:
      | main_pipe   | speed_kmh | remarks                           |
      | interrupted | <speed>   | Conduite principale non alimentée |
    Then it <verdict> article 3402, rule main-pipe-fed

    Examples:
      | category | speed | verdict         |
      | MV160    | 140   | is excused from |
      | MV160    | 141   | fails           |
      | MVGV     | 140   | is excused from |
      | MVGV     | 200   | fails           |

  Scenario Outline: An MV160 with an isolated wagon or an interrupted pipe is lawful as an ME140
    Given an MV160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 160           | P     | 130           |
      | 10    | wagon      | 40     | 20       | 160           | R     | 52            |
    And vehicle 5 has brake "<brake>"
    And the train has:
      | main_pipe | restricted_to |
      | <pipe>    | ME140         |
    And the train has remarks "Ne pas dépasser la vitesse des ME140 : règles de freinage des MV160 non satisfaites. <mention>"
    Then it is excused from article 3402, rule <rule>
    And the exception is article <exception>
    And it breaks no must rule

    Examples:
      | brake    | pipe        | rule              | exception | mention                           |
      | isolated | fed         | every-brake-works | 1802.1    | Véhicules n° 123 : frein isolé    |
      | R        | interrupted | main-pipe-fed     | 1806      | Conduite principale non alimentée |

  Scenario Outline: In a long locomotive, machines count their M inscription and wagons in G 75 %
    Given an <category> train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | brake | load_device | braked_mass_g_t | braked_mass_p_t |
      | 1     | locomotive | traction | 100    | 20       | G     |             | 70              | 100             |
      | 1     | locomotive | hauled   | 100    | 20       | G     |             | 60              | 90              |
      | 4     | wagon      | hauled   | 50     | 20       | G     | none        | 36              | 40              |
      | 8     | wagon      | hauled   | 50     | 20       | P     | none        | 36              | 40              |
    And the train has long_locomotive "yes"
    Then vehicle 1 counts a braked mass of 70 t
    And vehicle 2 counts a braked mass of 60 t
    And vehicle 3 counts a braked mass of 30 t
    And vehicle 7 counts a braked mass of 40 t
    And its braked mass is 570 t
    And it <verdict> article 3402, rule braked-percentage
    And it shows 71.25 against <required>

    Examples:
      | category | required | verdict |
      | ME100    | 60       | passes  |
      | ME120    | 77       | fails   |
      | ME140    | 97       | fails   |

  Scenario Outline: A train short of braked mass is lawful as a category whose percentage it has
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake   | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 200           | P       | <percent>     |
      | 8     | wagon      | 50     | 20       | 200           | <brake> | <wagon>       |
    And the train has restricted_to "<lower>"
    And the train has remarks "Ne pas dépasser la vitesse des <lower> : règles de freinage des <category> non satisfaites"
    Then it is excused from article 3402, rule braked-percentage
    And the exception is article 1802.2
    And it breaks no must rule

    Examples:
      | category | brake | percent | wagon | lower |
      | MVGV     | R     | 97      | 48.5  | ME140 |
      | MV160    | R     | 97      | 48.5  | ME140 |
      | ME140    | P     | 77      | 38.5  | ME120 |
      | ME140    | P     | 60      | 30    | ME100 |
      | ME120    | P     | 60      | 30    | ME100 |
      | ME100    | P     | 57      | 28.5  | MA100 |
      | ME100    | P     | 50      | 25    | MA90  |
      | ME100    | P     | 47      | 23.5  | MA80  |

  Scenario Outline: The restriction, or the lower speed, must suit the percentage that the train has
    Given an ME120 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | <locomotive>  |
      | 8     | wagon      | 50     | 20       | P     | 30            |
    And the train has:
      | restricted_to | speed_kmh |
      | <lower>       | <speed>   |
    Then it <verdict> article 3402, rule braked-percentage

    Examples:
      | locomotive | lower | speed | verdict         |
      | 60         |       |       | fails           |
      | 60         | ME100 |       | is excused from |
      | 59.999     | ME100 |       | fails           |
      | 60         |       | 100   | is excused from |
      | 60         |       | 101   | fails           |

  Scenario Outline: A goods train is concerned only when it is braked P
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 100    | 20       | <regime> | <locomotive>  |
      | 8     | wagon      | 50     | 20       | <regime> | 30            |
    And the train has train_brake "<regime>"
    Then it <verdict> article 3402

    Examples:
      | regime | locomotive | verdict    |
      | P      | 60         | passes     |
      | P      | 59.999     | fails      |
      | G      | 59.999     | is outside |

  Scenario: A wagon whose braked mass was not recorded leaves a close case open
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 60            |
      | 7     | wagon      | 50     | 20       | P     | 30            |
      | 1     | wagon      | 50     | 20       | P     |               |
    Then it is undecided on article 3402, rule braked-percentage
    And it lacks the column braked_mass_t

  Scenario: Without lengths, 65 % may or may not be enough for an ME100
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | brake | braked_mass_t |
      | 1     | locomotive | 100    | P     | 65            |
      | 30    | wagon      | 20     | P     | 13            |
    Then it is undecided on article 3402, rule braked-percentage
    And it lacks the column length_m

  Scenario Outline: An isolated wagon at an end of an MV160 makes one finding
    Given an MV160 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 8     | wagon      | R     |
    And vehicle <position> has brake "isolated"
    Then it fails article 3402, rule first-and-last-braked
    And it passes article 3402, rule every-brake-works

    Examples:
      | position |
      | 2        |
      | 9        |
