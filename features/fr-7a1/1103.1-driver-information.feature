@fr-7a1 @article-1103.1
Feature: 1103.1 What the driver is told
  Every driver must know the train's category, its make-up, what it hauls and how
  much of that is braked. The check is that the totals on the brake sheet are true
  to the vehicles. Sheets round each vehicle, so a total may be out by 1 %, or by
  2 t or 2 m if that is more. This tolerance is a reading: the text gives none.

  Where they matter, the driver must also know the braking regime (4401), the long
  locomotive (1403.2), dangerous goods and exceptional consignments (1103.2), load D
  (1705.3) and air suspension (1202.1). Each is checked under the article named.
  Left out: the train's staffing, which is not recorded.

  Every prescribed mention is looked for in the remarks in the same way. Case, accents,
  spacing and punctuation do not matter. A braked mass may have decimals, or be rounded up
  or down to the tonne. Where a mention names vehicles whose numbers are known, the remarks
  must give one of them: by its number, by the last four digits of it, or by its position,
  the leading machine being 1.

  Scenario Outline: A train of 1000 t, 600 t braked and 400 m may be out by 1 %
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 25       | G     | 75            |
      | 15    | wagon      | 60     | 25       | G     | 35            |
    And the train has <column> "<declared>"
    Then it <verdict> article 1103.1, rule <rule>

    Examples:
      | column                 | declared | verdict | rule                 |
      | declared_mass_t        | 1010     | passes  | declared-mass        |
      | declared_mass_t        | 1010.001 | fails   | declared-mass        |
      | declared_mass_t        | 990      | passes  | declared-mass        |
      | declared_mass_t        | 989.999  | fails   | declared-mass        |
      | declared_braked_mass_t | 606      | passes  | declared-braked-mass |
      | declared_braked_mass_t | 606.001  | fails   | declared-braked-mass |
      | declared_braked_mass_t | 594      | passes  | declared-braked-mass |
      | declared_braked_mass_t | 593.999  | fails   | declared-braked-mass |
      | declared_length_m      | 404      | passes  | declared-length      |
      | declared_length_m      | 404.001  | fails   | declared-length      |
      | declared_length_m      | 396      | passes  | declared-length      |
      | declared_length_m      | 395.999  | fails   | declared-length      |

  Scenario Outline: A train of 150 t, 100 t braked and 50 m may be out by 2 t or 2 m
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | G     | 60            |
      | 2     | wagon      | 30     | 15       | G     | 20            |
    And the train has <column> "<declared>"
    Then it <verdict> article 1103.1, rule <rule>

    Examples:
      | column                 | declared | verdict | rule                 |
      | declared_mass_t        | 148      | passes  | declared-mass        |
      | declared_mass_t        | 147.999  | fails   | declared-mass        |
      | declared_braked_mass_t | 102      | passes  | declared-braked-mass |
      | declared_braked_mass_t | 102.001  | fails   | declared-braked-mass |
      | declared_length_m      | 48       | passes  | declared-length      |
      | declared_length_m      | 47.999   | fails   | declared-length      |

  Scenario: The sheet still counts a wagon whose brake was isolated
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | brake | braked_mass_t |
      | 1     | locomotive | 100    | G     | 75            |
      | 15    | wagon      | 60     | G     | 35            |
    And vehicle 8 has brake "isolated"
    And the train has declared_braked_mass_t "600"
    Then it fails article 1103.1, rule declared-braked-mass
    And its braked mass is 565 t

  Scenario Outline: A total is not taken as proof of itself
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 25       | G     | 75            |
      | 14    | wagon      | 60     | 25       | G     | 35            |
      | 1     | wagon      |        |          | G     |               |
    And the train has <column> "<declared>"
    Then it is undecided on article 1103.1, rule <rule>
    And it lacks the column <missing>

    Examples:
      | column                 | declared | rule                 | missing       |
      | declared_mass_t        | 1000     | declared-mass        | mass_t        |
      | declared_braked_mass_t | 600      | declared-braked-mass | braked_mass_t |
      | declared_length_m      | 400      | declared-length      | length_m      |

  Scenario: The wagons that were weighed already exceed the declared mass
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 100    |
      | 14    | wagon      | 60     |
      | 1     | wagon      |        |
    And the train has declared_mass_t "800"
    Then it fails article 1103.1, rule declared-mass

  Scenario: Totals with no vehicles to compare them with
    Given an MA100 train on the FR network, with no vehicles listed
    And the train has:
      | declared_mass_t | declared_braked_mass_t | declared_length_m |
      | 1000            | 600                    | 400               |
    Then it is undecided on article 1103.1

  Scenario: A train that needs no sheet has no totals to check
    Given an E16C train on the FR network, made of:
      | kind          | power    | mass_t | length_m | brake | braked_mass_t |
      | multiple_unit | electric | 160    | 70       | R     | 240           |
    Then it is outside article 1103.1, rule declared-mass
    And it is outside article 1103.1, rule declared-braked-mass
    And it is outside article 1103.1, rule declared-length

  Scenario Outline: A figure in a mention may have decimals, or be rounded up or down
    Given an MA100 train on the FR network, made of:
      | count | kind       | brake | braked_mass_t |
      | 1     | locomotive | G     | 70            |
      | 1     | wagon      | P     | <braked>      |
      | 9     | wagon      | G     | 45            |
    And the train has remarks "Masse freinée voyageurs : <figure> tonnes"
    Then it <verdict> article 4401, rule passenger-braked-mention

    Examples: Decimals
      | braked | figure | verdict |
      | 40.5   | 40,5   | passes  |
      | 40.5   | 40.5   | passes  |
      | 40.5   | 40,50  | passes  |
      | 40     | 40,0   | passes  |
      | 40.5   | 405    | fails   |
      | 40.5   | 4,05   | fails   |
      | 40.5   | 41,5   | fails   |
      | 40     | 40,5   | fails   |
      | 5      | 40,5   | fails   |

    Examples: Rounding
      | braked | figure | verdict |
      | 40.2   | 40     | passes  |
      | 40.2   | 41     | passes  |
      | 40.8   | 40     | passes  |
      | 40.5   | 39     | fails   |
      | 40.5   | 42     | fails   |
      | 40     | 41     | fails   |

  Scenario Outline: A mention names a vehicle by its number, the last four digits of it, or its position
    Given an MA100 train on the FR network, made of:
      | count | kind       | brake    | vehicle_id   |
      | 1     | locomotive | G        |              |
      | 5     | wagon      | G        |              |
      | 1     | wagon      | isolated | 338778504714 |
      | 1     | wagon      | G        | 338778509226 |
    And the train has remarks "Véhicule n° <name> : frein isolé"
    Then it <verdict> article 1803

    Examples:
      | name             | verdict |
      | 338778504714     | passes  |
      | 33 87 7850 471-4 | passes  |
      | 7850 471-4       | passes  |
      | 4714             | passes  |
      | 7                | passes  |
      | 338778509226     | fails   |
      | 9226             | fails   |
      | 3387             | fails   |
      | 714              | fails   |
      | 8                | fails   |

  Scenario Outline: Case, accents, spacing and punctuation do not matter, but the words and figures do
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t | vehicle_id |
      | 1     | locomotive | 100    | 20       | 120           | G     | 70            |            |
      | 1     | wagon      | 60     | 15       | 80            | G     | 40            | 4711       |
      | 14    | wagon      | 60     | 15       | 100           | G     | 40            |            |
    And the train has remarks "<remarks>"
    And the train has speed_kmh "80"
    Then it <verdict> article 1801

    Examples:
      | remarks                                                                   | verdict |
      | NE PAS DEPASSER LA VITESSE DE 80 KM/H : VEHICULE N° 4711 LIMITE A 80 KM/H | passes  |
      | NE PAS DEPASSER LA VITESSE DE 80 KMH VEHICULE NO 4711 LIMITE A 80 KMH     | passes  |
      | Nepasdépasserlavitessede80km/h:véhiculen°4711limitéà80km/h                | passes  |
      | NEPASDEPASSERLAVITESSEDE80KMHVEHICULEN4711LIMITEA80KMH                    | passes  |
      | NEPASDEPASSERLAVITESSEDE180KMHVEHICULEN4711LIMITEA80KMH                   | fails   |
      | NEPASDEPASSERLAVITESSEDE80KMHVEHICULEN4712LIMITEA80KMH                    | fails   |
      | VITESSE 80 KM/H VEHICULE 4711                                             | fails   |
