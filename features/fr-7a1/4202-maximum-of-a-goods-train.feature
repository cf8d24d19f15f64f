@fr-7a1 @article-4202
Feature: 4202 Maximum of a goods train
  A goods train is 750 m long at most, machines included, and shorter where its route says so.
  Routes that are designated for it take up to 850 m. Above 750 m the train has to fit one
  of four patterns, and any one is enough:
  - bogie and rigid-axle vehicles mixed: 1400 t hauled, and 37 hauled vehicles if the last
    has rigid axles or 48 if it has bogies;
  - nothing but bogie wagons: 2150 t and 48 vehicles;
  - nothing but bogie vehicles marked for 400 kN of compression (HP): 2550 t and 46 vehicles;
  - nothing but car carriers: no limit of mass, and 37 vehicles if the last has rigid axles
    or 46 if it has bogies.
  The pattern is judged on the unpowered vehicles, and a bogie coach counts as a bogie
  wagon. A hauled machine, which 4203 admits, spoils it only if it has no bogies.
  Up to 750 m the article limits neither the mass nor the number of vehicles.
  A limit that concerns one particular train is entered as that of its route.

  Scenario Outline: The length is within the route's limit, and never above 850 m
    Given an <category> train on the FR network, made of:
      | count    | kind       | mass_t | length_m | bogies |
      | 1        | locomotive | 90     | 20       | yes    |
      | <wagons> | wagon      | 30     | 20       | yes    |
      | 1        | wagon      | 30     | <last>   | yes    |
    And the train has line_max_length_m "<route>"
    Then its length is <length> m
    And it <verdict> article 4202, rule <rule>

    Examples:
      | category | wagons | last   | length | route | verdict    | rule           |
      | MA100    | 28     | 20     | 600    | 600   | passes     | route-length   |
      | MA100    | 28     | 20.001 | 601    | 600   | fails      | route-length   |
      | MA100    | 36     | 10     | 750    | 750   | passes     | route-length   |
      | MA100    | 36     | 10.001 | 751    | 750   | fails      | route-length   |
      | MA90     | 36     | 10.001 | 751    | 750   | fails      | route-length   |
      | MA80     | 36     | 10.001 | 751    | 750   | fails      | route-length   |
      | MA100    | 36     | 10.001 | 751    | 850   | passes     | route-length   |
      | MA100    | 41     | 10     | 850    | 850   | passes     | route-length   |
      | MA100    | 41     | 10     | 850    | 850   | passes     | maximum-length |
      | MA100    | 41     | 10.001 | 851    | 850   | fails      | maximum-length |
      | MA100    | 41     | 10.001 | 851    | 1000  | fails      | maximum-length |
      | ME100    | 41     | 10.001 | 851    | 750   | is outside | maximum-length |

  Scenario: Above 750 m the route's limit has to be known
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | bogies |
      | 1     | locomotive | 90     | 20       | yes    |
      | 36    | wagon      | 30     | 20       | yes    |
      | 1     | wagon      | 30     | 10       | yes    |
    Then it passes article 4202
    And it is outside article 4202, rule route-length
    When vehicle 38 has length_m "10.001"
    Then it is undecided on article 4202, rule route-length
    And it lacks the column line_max_length_m

  Scenario Outline: A missing length leaves the question open, unless the rest is too long already
    Given an MA100 train on the FR network, made of:
      | count    | kind       | length_m |
      | 1        | locomotive | 20       |
      | <wagons> | wagon      | 20       |
      | 1        | wagon      |          |
    Then it <verdict> article 4202, rule maximum-length

    Examples:
      | wagons | verdict         |
      | 30     | is undecided on |
      | 42     | fails           |

  Scenario: At 750 m neither the mass nor the number of vehicles is limited
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles |
      | 1     | locomotive | 90     | 20       | 4     |
      | 73    | wagon      | 40     | 10       | 2     |
    And the train has line_max_length_m "850"
    Then it passes article 4202
    And it is outside article 4202, rule long-train-mass
    And it is outside article 4202, rule long-train-vehicles
    When vehicle 2 has length_m "10.001"
    Then it fails article 4202, rule long-train-mass
    And it shows 2920 against 1400

  Scenario Outline: The hauled mass of an 820 m train depends on its wagons
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t   | length_m | bogies            | high_performance | car_carrier   |
      | 1     | locomotive | 90       | 20       | yes               |                  |               |
      | 1     | wagon      | <first>  | 20       | <first on bogies> | <first HP>       | <first cars>  |
      | 39    | wagon      | <others> | 20       | yes               | <others HP>      | <others cars> |
    And the train has line_max_length_m "850"
    Then its hauled mass is <mass> t
    And it <verdict> article 4202, rule long-train-mass

    Examples: Mixed, 1400 t
      | first on bogies | first HP | others HP | first cars | others cars | first  | others | mass | verdict |
      | no              | no       | no        | no         | no          | 35     | 35     | 1400 | passes  |
      | no              | no       | no        | no         | no          | 35.001 | 35     | 1401 | fails   |
      | no              | yes      | yes       | no         | no          | 35.001 | 35     | 1401 | fails   |
      | no              | no       | no        | no         | yes         | 35.001 | 35     | 1401 | fails   |

    Examples: Bogie wagons, 2150 t
      | first on bogies | first HP | others HP | first cars | others cars | first  | others | mass | verdict |
      | yes             | no       | no        | no         | no          | 44     | 54     | 2150 | passes  |
      | yes             | no       | no        | no         | no          | 44.001 | 54     | 2151 | fails   |
      | yes             | no       | yes       | no         | no          | 44.001 | 54     | 2151 | fails   |

    Examples: Marked bogie wagons, 2550 t
      | first on bogies | first HP | others HP | first cars | others cars | first  | others | mass | verdict |
      | yes             | yes      | yes       | no         | no          | 54     | 64     | 2550 | passes  |
      | yes             | yes      | yes       | no         | no          | 54.001 | 64     | 2551 | fails   |

  Scenario Outline: In a long train of 1860 t, a hauled machine or a coach counts as a bogie wagon if it has bogies
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | bogies             | car_carrier |
      | 1     | locomotive | traction | 100    | 20       | yes                |             |
      | 1     | <kind>     | hauled   | 60     | 20       | <bogies>           |             |
      | 36    | wagon      | hauled   | 50     | 21       | <wagons on bogies> | <cars>      |
    And the train has line_max_length_m "850"
    Then it <verdict> article 4202, rule long-train-mass

    Examples:
      | kind       | bogies | wagons on bogies | cars | verdict    |
      | locomotive | yes    | yes              | no   | passes     |
      | locomotive | no     | yes              | no   | fails      |
      | coach      | yes    | yes              | no   | passes     |
      | locomotive | yes    | no               | yes  | is outside |

  Scenario Outline: The number of hauled vehicles depends on the wagons and on the last of them
    Given an MA100 train on the FR network, made of:
      | count    | kind       | mass_t | length_m | bogies   | high_performance | car_carrier |
      | 1        | locomotive | 90     | 20       | yes      |                  |             |
      | <wagons> | wagon      | <each> | <metres> | <bogies> | <HP>             | <cars>      |
    And vehicle <last> has bogies "<last on bogies>"
    And the train has line_max_length_m "850"
    Then it <verdict> article 4202, rule long-train-vehicles
    And it <verdict> article 4202

    Examples: Mixed, within 1400 t
      | wagons | last | each | metres | bogies | last on bogies | HP | cars | verdict |
      | 37     | 38   | 25   | 20     | yes    | no             | no | no   | passes  |
      | 38     | 39   | 25   | 20     | yes    | no             | no | no   | fails   |
      | 48     | 49   | 25   | 16     | no     | yes            | no | no   | passes  |
      | 49     | 50   | 25   | 16     | no     | yes            | no | no   | fails   |

    Examples: Rigid axles throughout count as mixed
      | wagons | last | each | metres | bogies | last on bogies | HP | cars | verdict |
      | 37     | 38   | 25   | 20     | no     | no             | no | no   | passes  |
      | 38     | 39   | 25   | 20     | no     | no             | no | no   | fails   |

    Examples: Bogie wagons, within 2150 t
      | wagons | last | each | metres | bogies | last on bogies | HP | cars | verdict |
      | 48     | 49   | 40   | 16     | yes    | yes            | no | no   | passes  |
      | 49     | 50   | 40   | 16     | yes    | yes            | no | no   | fails   |

    Examples: Marked bogie wagons, above 2150 t
      | wagons | last | each | metres | bogies | last on bogies | HP  | cars | verdict |
      | 46     | 47   | 50   | 16     | yes    | yes            | yes | no   | passes  |
      | 47     | 48   | 50   | 16     | yes    | yes            | yes | no   | fails   |

    Examples: Car carriers, too heavy for any other pattern
      | wagons | last | each | metres | bogies | last on bogies | HP | cars | verdict |
      | 37     | 38   | 40   | 20     | no     | no             | no | yes  | passes  |
      | 38     | 39   | 40   | 20     | no     | no             | no | yes  | fails   |
      | 46     | 47   | 40   | 16     | no     | yes            | no | yes  | passes  |
      | 47     | 48   | 40   | 16     | no     | yes            | no | yes  | fails   |
      | 46     | 47   | 60   | 16     | yes    | yes            | no | yes  | passes  |

    Examples: Marked wagons and car carriers may use a pattern that allows 48
      | wagons | last | each | metres | bogies | last on bogies | HP  | cars | verdict |
      | 48     | 49   | 40   | 16     | yes    | yes            | yes | no   | passes  |
      | 48     | 49   | 40   | 16     | yes    | yes            | no  | yes  | passes  |
      | 48     | 49   | 25   | 16     | no     | yes            | no  | yes  | passes  |

  Scenario Outline: A machine counts among the vehicles only when it is hauled
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | bogies |
      | 1     | locomotive | traction | 90     | 20       | yes    |
      | 1     | locomotive | <role>   | 90     | 20       | yes    |
      | 48    | wagon      | hauled   | 25     | 16       | yes    |
    And the train has line_max_length_m "850"
    Then it <verdict> article 4202, rule long-train-vehicles

    Examples:
      | role     | verdict |
      | traction | passes  |
      | hauled   | fails   |

  Scenario: The running gear has to be known only where it matters
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m |
      | 1     | locomotive | 90     | 20       |
      | 37    | wagon      | 30     | 20       |
    And the train has line_max_length_m "850"
    Then it passes article 4202
    When vehicles 2 to 38 have mass_t "50"
    Then it is undecided on article 4202, rule long-train-mass
    And it lacks the column bogies

  Scenario: An 820 m train of bogie wagons is lawful on a designated route
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | bogies | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 4     | yes    | 140           | G     | 70            |
      | 40    | wagon      | 50     | 20       | 4     | yes    | 100           | G     | 35            |
    And the train has line_max_length_m "850"
    And the train has remarks ""
    Then it passes article 4202
    And it breaks no must rule
