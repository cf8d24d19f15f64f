@fr-7a1 @article-3203.4
Feature: 3203.4 Maximum of an ME100
  An ME100 is at most 750 m long. It hauls at most 1200 t, or 1500 t if every vehicle runs on
  bogies, or 1600 t if it is braked as a long locomotive.
  It may go up to 850 m, to 1800 t, or to both. It must then be braked as a long locomotive,
  and every vehicle must have bogies and the mark for 400 kN of compression (such as the
  circled HP). Unlike an ME120, it needs no brake that follows the load continuously.
  Beyond 750 m it hauls no more than 48 vehicles.
  The marks are checked on wagons and coaches, not on machines. A hauled machine is taken to
  run on bogies unless the data say otherwise.
  Article 4401 holds a goods train braked P to the same limits, and article 1808 lets a
  rescued train count as a category whose rules it meets. It escapes these masses only if it
  is braked G.
  The route's consent to more than 750 m is the matter of article 3203.

  Scenario Outline: The ordinary length is 750 m, the machine included
    Given an <category> train on the FR network, made of:
      | count | kind       | length_m |
      | 1     | locomotive | 25       |
      | 28    | wagon      | 25       |
      | 1     | wagon      | <last>   |
    Then it <verdict> article 3203.4, rule maximum-length

    Examples:
      | category | last   | verdict    |
      | ME100    | 25     | passes     |
      | ME100    | 25.001 | fails      |
      | ME120    | 25.001 | is outside |

  Scenario Outline: 25 wagons may weigh 1200 t, 1500 t on bogies, or 1600 t in a long locomotive
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | bogies       |
      | 1     | locomotive | 90     |              |
      | 23    | wagon      | <each> | yes          |
      | 1     | wagon      | <each> | <all bogies> |
      | 1     | wagon      | <last> | yes          |
    And the train has long_locomotive "<long locomotive>"
    Then it <verdict> article 3203.4, rule maximum-mass

    Examples:
      | category | all bogies | long locomotive | each | last   | verdict    |
      | ME100    | no         | no              | 48   | 48     | passes     |
      | ME100    | no         | no              | 48   | 48.001 | fails      |
      | ME100    | yes        | no              | 60   | 60     | passes     |
      | ME100    | yes        | no              | 60   | 60.001 | fails      |
      | ME100    | no         | yes             | 64   | 64     | passes     |
      | ME100    | no         | yes             | 64   | 64.001 | fails      |
      | ME100    | yes        | yes             | 64   | 64     | passes     |
      | ME100    | yes        | yes             | 64   | 64.001 | fails      |
      | ME120    | no         | no              | 64   | 64     | is outside |

  Scenario Outline: A hauled machine known to have no bogies brings the limit back to 1200 t
    Given an ME100 train on the FR network, made of:
      | count | kind       | role     | mass_t | bogies   |
      | 1     | locomotive | traction | 90     |          |
      | 1     | shunter    | hauled   | 40     | <bogies> |
      | 20    | wagon      | hauled   | 70     | yes      |
    Then it <verdict> article 3203.4, rule maximum-mass

    Examples:
      | bogies | verdict |
      | yes    | passes  |
      |        | passes  |
      | no     | fails   |

  Scenario Outline: Unknown running gear matters only from 1201 t to 1500 t
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 25    | wagon      | <each> |
    Then it <verdict> article 3203.4, rule maximum-mass

    Examples:
      | each  | verdict         |
      | 48    | passes          |
      | 48.04 | is undecided on |
      | 60    | is undecided on |
      | 60.04 | fails           |

  Scenario: The missing column is named
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 90     |
      | 20    | wagon      | 70     |
    Then it is undecided on article 3203.4, rule maximum-mass
    And it lacks the column bogies

  Scenario Outline: The extension ends at 850 m and 1800 t
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | bogies | high_performance |
      | 1     | locomotive | 90     | 20       |        |                  |
      | 29    | wagon      | 60     | 28       | yes    | yes              |
      | 1     | wagon      | <mass> | <length> | yes    | yes              |
    And the train has long_locomotive "yes"
    Then it <verdict> article 3203.4, rule <rule>

    Examples:
      | mass   | length | verdict | rule           |
      | 60     | 18     | passes  | maximum-length |
      | 60     | 18.001 | fails   | maximum-length |
      | 60     | 18     | passes  | maximum-mass   |
      | 60.001 | 18     | fails   | maximum-mass   |

  Scenario Outline: A train of 820 m and 1760 t needs every condition, on every wagon
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | bogies   | high_performance | load_device   |
      | 1     | locomotive | 90     | 20       |          |                  |               |
      | 39    | wagon      | 44     | 20       | yes      | yes              | auto_variable |
      | 1     | wagon      | 44     | 20       | <bogies> | <marked>         | <device>      |
    And the train has long_locomotive "<long locomotive>"
    Then it <verdict> article 3203.4, rule maximum-length
    And it <verdict> article 3203.4, rule maximum-mass

    Examples:
      | category | long locomotive | bogies | marked | device        | verdict |
      | ME100    | yes             | yes    | yes    | auto_variable | passes  |
      | ME100    | no              | yes    | yes    | auto_variable | fails   |
      | ME100    | yes             | no     | yes    | auto_variable | fails   |
      | ME100    | yes             | yes    | no     | auto_variable | fails   |
      | ME100    | yes             | yes    | yes    | manual        | passes  |

  Scenario Outline: Above 750 m the train hauls no more than 48 vehicles
    Given an ME100 train on the FR network, made of:
      | count    | kind       | mass_t | length_m  | bogies | high_performance |
      | 1        | locomotive | 90     | <machine> |        |                  |
      | <wagons> | wagon      | 35     | <each>    | yes    | yes              |
    And the train has long_locomotive "yes"
    Then its length is <length> m
    And it <verdict> article 3203.4, rule long-train-vehicles

    Examples:
      | machine | wagons | each | length | verdict    |
      | 20      | 48     | 16   | 788    | passes     |
      | 20      | 49     | 16   | 804    | fails      |
      | 15      | 49     | 15   | 750    | is outside |
      | 15.001  | 49     | 15   | 751    | fails      |

  Scenario: A train of 820 m and 1800 t that meets every condition is lawful
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | bogies | high_performance | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       |        |                  | 140           | G     | 80            |
      | 5     | wagon      | 45     | 20       | yes    | yes              | 120           | G     | 40            |
      | 35    | wagon      | 45     | 20       | yes    | yes              | 120           | P     | 40            |
    And the train has:
      | long_locomotive | line_max_length_m | remarks                                                |
      | yes             | 850               | Train freiné selon le principe de la Locomotive Longue |
    Then it passes article 3203.4
    And it breaks no must rule

  Scenario Outline: A rescued train of 1600 t is excused as an MA100, provided that it is braked G
    Given an ME100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | bogies | brake    | braked_mass_t |
      | 1     | locomotive | 90     | 20       | yes    | <regime> | 80            |
      | 20    | wagon      | 80     | 20       | yes    | <regime> | 70            |
    And the train has:
      | rescue   | restricted_to | train_brake |
      | <rescue> | <restricted>  | <regime>    |
    Then it <verdict> article 3203.4, rule maximum-mass

    Examples:
      | rescue | restricted | regime | verdict         |
      | yes    | MA100      | G      | is excused from |
      | yes    | MA100      | P      | fails           |
      | yes    |            | G      | fails           |
      | no     | MA100      | G      | fails           |

  Scenario Outline: A goods train is held to these limits only if it is braked P
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | bogies |
      | 1     | locomotive | 90     | 20       |        |
      | 24    | wagon      | 60     | 20       | yes    |
      | 1     | wagon      | <last> | 20       | yes    |
    And the train has train_brake "<regime>"
    Then it <verdict> article 3203.4

    Examples:
      | regime | last   | verdict    |
      | P      | 60     | passes     |
      | P      | 60.001 | fails      |
      | G      | 60.001 | is outside |
