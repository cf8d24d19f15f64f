@fr-7a1 @article-1602.2
Feature: 1602.2 Braked mass of a powered unit
  A machine is marked V for the passenger regime and M for the goods regime. Some also bear
  V+E, the passenger value with the emergency rheostatic brake. A working machine counts:
  - V+E, or V if it has none, in a passenger train;
  - the same in an MVGV, MV160 or ME140 that hauls up to 1200 t, and in an ME120 or ME100
    that hauls up to 800 t;
  - M in a heavier express freight train, in a long locomotive and in a goods train.
  This holds whatever its lever shows. A goods train braked P chooses as an ME100 does (4401).
  With the rheostatic brake out of order, V replaces V+E.
  A shunter other than a Y9000 has the passenger regime alone, and counts V in any train.
  The sheet gives the tare and the braked mass of the working machines.
  Left out: the driver's check of those two figures, which is not recorded.

  Scenario Outline: The class and the hauled mass choose between M 70 t, V 90 t and V+E 120 t
    Given a <category> train on the FR network, made of:
      | count   | kind       | mass_t | brake   | braked_mass_g_t | braked_mass_p_t | braked_mass_pe_t |
      | 1       | locomotive | 90     | <lever> | 70              | 90              | 120              |
      | <count> | <kind>     | 50     | <brake> |                 |                 |                  |
      | 1       | <kind>     | <last> | <brake> |                 |                 |                  |
    Then its hauled mass is <hauled> t
    And vehicle 1 counts a braked mass of <braked> t

    Examples: Passenger trains
      | category | kind  | brake | lever | count | last | hauled | braked |
      | V200     | coach | R     | P     | 9     | 50   | 500    | 120    |
      | V120     | coach | R     | P     | 24    | 50   | 1250   | 120    |

    Examples: Express freight
      | category | kind  | brake | lever | count | last   | hauled | braked |
      | MVGV     | wagon | R     | P     | 23    | 50     | 1200   | 120    |
      | MVGV     | wagon | R     | P     | 23    | 50.001 | 1201   | 70     |
      | MV160    | wagon | R     | P     | 23    | 50     | 1200   | 120    |
      | MV160    | wagon | R     | P     | 23    | 50.001 | 1201   | 70     |
      | ME140    | wagon | P     | P     | 23    | 50     | 1200   | 120    |
      | ME140    | wagon | P     | P     | 23    | 50.001 | 1201   | 70     |
      | ME120    | wagon | P     | P     | 15    | 50     | 800    | 120    |
      | ME120    | wagon | P     | P     | 15    | 50.001 | 801    | 70     |
      | ME100    | wagon | P     | P     | 15    | 50     | 800    | 120    |
      | ME100    | wagon | P     | P     | 15    | 50.001 | 801    | 70     |
      | ME100    | wagon | P     | G     | 15    | 50     | 800    | 120    |

    Examples: Goods trains
      | category | kind  | brake | lever | count | last | hauled | braked |
      | MA100    | wagon | G     | G     | 9     | 50   | 500    | 70     |
      | MA100    | wagon | G     | P     | 9     | 50   | 500    | 70     |
      | MA90     | wagon | G     | G     | 9     | 50   | 500    | 70     |
      | MA80     | wagon | G     | G     | 9     | 50   | 500    | 70     |

  Scenario Outline: V replaces a V+E that is missing or out of order, and never replaces M
    Given a <category> train on the FR network, made of:
      | count   | kind       | mass_t | brake   | braked_mass_g_t | braked_mass_p_t | braked_mass_pe_t | rheostatic_failed |
      | 1       | locomotive | 90     | <brake> | 70              | 90              | <v_e>            | <failed>          |
      | <count> | <kind>     | 50     | <brake> |                 |                 |                  |                   |
    Then vehicle 1 counts a braked mass of <braked> t

    Examples:
      | category | kind  | brake | count | v_e | failed | braked |
      | V140     | coach | P     | 10    |     | no     | 90     |
      | V140     | coach | P     | 10    | 120 | yes    | 90     |
      | ME120    | wagon | P     | 10    |     | no     | 90     |
      | ME120    | wagon | P     | 10    | 120 | yes    | 90     |
      | ME120    | wagon | P     | 20    | 120 | yes    | 70     |
      | MA100    | wagon | G     | 10    | 120 | yes    | 70     |

  Scenario Outline: A long locomotive counts M, and a goods train braked P chooses as an ME100
    Given an <category> train on the FR network, made of:
      | count    | kind       | mass_t | brake  | braked_mass_g_t | braked_mass_p_t | braked_mass_pe_t |
      | 1        | locomotive | 90     | <head> | 70              | 90              | 120              |
      | 5        | wagon      | 50     | <head> |                 |                 |                  |
      | <others> | wagon      | 50     | P      |                 |                 |                  |
    And the train has:
      | train_brake | long_locomotive |
      | P           | <long>          |
    Then vehicle 1 counts a braked mass of <braked> t

    Examples:
      | category | long | head | others | braked |
      | ME140    | yes  | G    | 5      | 70     |
      | ME100    | yes  | G    | 5      | 70     |
      | MA100    | yes  | G    | 5      | 70     |
      | MA100    | no   | P    | 11     | 120    |
      | MA100    | no   | P    | 12     | 70     |

  Scenario: A hauled machine counts the inscription of its setting, without its rheostatic brake
    Given a V140 train on the FR network, made of:
      | count | kind       | role     | mass_t | brake | braked_mass_g_t | braked_mass_p_t | braked_mass_pe_t |
      | 1     | locomotive | traction | 90     | P     | 70              | 90              | 120              |
      | 1     | locomotive | hauled   | 90     | P     | 70              | 90              | 120              |
      | 6     | coach      | hauled   | 50     | R     |                 |                 |                  |
    Then vehicle 1 counts a braked mass of 120 t
    And vehicle 2 counts a braked mass of 90 t

  Scenario Outline: A shunter counts V even in a goods train, unless it is a Y9000
    Given an MA80 train on the FR network, made of:
      | count | kind    | series   | mass_t | brake   | braked_mass_g_t | braked_mass_p_t |
      | 1     | shunter | <series> | 36     | <lever> | <m>             | 30              |
      | 4     | wagon   |          | 25     | G       |                 |                 |
    Then vehicle 1 counts a braked mass of <braked> t

    Examples:
      | series | lever | m  | braked |
      | Y8000  | P     |    | 30     |
      | Y9000  | G     | 24 | 24     |

  Scenario: While the hauled mass is unknown, so is the choice
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | brake | braked_mass_g_t | braked_mass_p_t |
      | 1     | locomotive | 90     | P     | 70              | 90              |
      | 15    | wagon      | 50     | P     |                 |                 |
      | 1     | wagon      |        | P     |                 |                 |
    Then vehicle 1 counts a braked mass of unknown

  Scenario: The sheet gives the tare and the braked mass of the working machines
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | brake | braked_mass_t |
      | 2     | locomotive | 90     | G     | 70            |
      | 10    | wagon      | 60     | G     | 45            |
    Then line "Masse, machine de remorque" of its sheet is 180
    And line "Masse freinée réalisée, machine de remorque" of its sheet is 140

  Scenario Outline: One more tonne hauled can cost an ME100 its percentage
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_g_t | braked_mass_p_t | load_device |
      | 1     | locomotive | 90     | 20       | P     | 70              | 90              |             |
      | 15    | wagon      | 50     | 15       | P     |                 | 28              | none        |
      | 1     | wagon      | <last> | 15       | P     |                 | 30              | none        |
    Then its braked mass is <braked> t
    And it <verdict> article 3402, rule braked-percentage

    Examples: 60 % of 890 t is 534 t
      | last | braked | verdict |
      | 50   | 540    | passes  |
      | 51   | 520    | fails   |
