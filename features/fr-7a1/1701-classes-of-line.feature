@fr-7a1 @article-1701
Feature: 1701 Classes of line
  Each line has a class, which caps what a vehicle may weigh on an axle and on a metre
  of track. A C4 line carries 20 t an axle and 8 t a metre. The D lines all carry 22.5 t
  an axle, which is called load D, with 6.4 t a metre for D2, 7.2 t for D3 and 8 t for D4.
  Anything heavier travels as an exceptional consignment (1702.1, 1705.1).

  A wagon's mass is taken to be shared evenly among its axles. Load D on a C4 line is
  reported under 1705.1. The axle loads of machines belong to 1302 and 1202.2.

  Scenario Outline: An axle carries 22.5 t at most
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles   | length_m |
      | locomotive | 80     | 4       | 20       |
      | wagon      | <mass> | <axles> | 20       |
    And the train has line_class "<class>"
    Then it <verdict> article 1701, rule axle-load

    Examples:
      | class | axles | mass    | verdict |
      | D2    | 2     | 45      | passes  |
      | D2    | 2     | 45.001  | fails   |
      | D3    | 4     | 90      | passes  |
      | D3    | 4     | 90.001  | fails   |
      | D4    | 6     | 135     | passes  |
      | D4    | 6     | 135.001 | fails   |
      |       | 4     | 90.001  | fails   |

  Scenario Outline: On a C4 line, more than 20 t an axle is load D in the wrong place
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles | length_m |
      | locomotive | 80     | 4     | 20       |
      | wagon      | <mass> | 4     | 20       |
    And the train has line_class "C4"
    Then it <verdict> article 1705.1

    Examples:
      | mass   | verdict    |
      | 80     | is outside |
      | 80.001 | fails      |

  Scenario Outline: The class sets the mass of a wagon 10 m long
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles | length_m |
      | locomotive | 80     | 4     | 20       |
      | wagon      | <mass> | 4     | 10       |
    And the train has line_class "<class>"
    Then it <verdict> article 1701, rule metre-load

    Examples:
      | class | mass   | verdict |
      | C4    | 80     | passes  |
      | C4    | 80.001 | fails   |
      | D2    | 64     | passes  |
      | D2    | 64.001 | fails   |
      | D3    | 72     | passes  |
      | D3    | 72.001 | fails   |
      | D4    | 80     | passes  |
      | D4    | 80.001 | fails   |

  Scenario Outline: Without the line's class, only what holds on every class is decided
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles | length_m |
      | locomotive | 80     | 4     | 20       |
      | wagon      | <mass> | 4     | 10       |
    Then it <verdict> article 1701, rule metre-load

    Examples:
      | mass   | verdict         |
      | 64     | passes          |
      | 64.001 | is undecided on |
      | 80     | is undecided on |
      | 80.001 | fails           |

  Scenario Outline: An exceptional consignment may be heavier
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles | length_m | exceptional_consignment |
      | locomotive | 80     | 4     | 20       |                         |
      | wagon      | 100    | 4     | 10       | yes                     |
    And the train has line_class "D4"
    Then it is excused from article 1701, rule <rule>

    Examples:
      | rule       |
      | axle-load  |
      | metre-load |

  Scenario Outline: One wagon's notice does not cover the next wagon
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles | length_m | exceptional_consignment |
      | locomotive | 80     | 4     | 20       |                         |
      | wagon      | 100    | 4     | 10       | yes                     |
      | wagon      | 100    | 4     | 10       | no                      |
    And the train has line_class "D4"
    Then it fails article 1701, rule <rule>

    Examples:
      | rule       |
      | axle-load  |
      | metre-load |

  Scenario Outline: The finding points only at the wagon that has no notice
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles | length_m | exceptional_consignment |
      | locomotive | 80     | 4     | 20       |                         |
      | wagon      | 100    | 4     | 10       | yes                     |
      | wagon      | 100    | 4     | 10       | no                      |
    And the train has line_class "C4"
    Then it fails article 1701, rule <rule>
    And it points at vehicles 3

    Examples:
      | rule       |
      | axle-load  |
      | metre-load |

  Scenario Outline: A missing measurement leaves the rule undecided
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t | axles   | length_m |
      | locomotive | 80     | 4       | 20       |
      | wagon      | 80     | <axles> | <length> |
    And the train has line_class "<class>"
    Then it is undecided on article 1701, rule <rule>
    And it lacks the column <column>

    Examples:
      | axles | length | class | rule       | column     |
      |       | 10     | D4    | axle-load  | axles      |
      | 4     |        | D4    | metre-load | length_m   |
      | 4     | 10     |       | metre-load | line_class |

  Scenario: A light engine has no wagon to weigh
    Given an HLP train on the FR network, made of:
      | kind       | mass_t | axles | length_m |
      | locomotive | 90     | 4     | 20       |
    And the train has line_class "D4"
    Then it is outside article 1701, rule axle-load
    And it is outside article 1701, rule metre-load

  Scenario: An ordinary goods train on a C4 line
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | axles | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 80     | 4     | 20       | 120           | G     | 60            |
      | 15    | wagon      | 80     | 4     | 15       | 100           | G     | 50            |
    And the train has line_class "C4"
    And the train has remarks ""
    Then it passes article 1701
    And it breaks no must rule

  Scenario Outline: A wagon has two axles at the least, so up to 45 t it needs no count of them
    Given an MA100 train on the FR network, made of:
      | kind       | mass_t |
      | locomotive | 90     |
      | wagon      | <mass> |
    Then it <verdict> article 1701, rule axle-load

    Examples:
      | mass   | verdict         |
      | 45     | passes          |
      | 45.001 | is undecided on |
