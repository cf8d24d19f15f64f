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
