@fr-7a1 @article-annex-1
Feature: annex-1 The model brake sheet
  The annex is an example of a form, so it has no verdict of its own. Under the
  train's category, the form gives its number of vehicles, length, mass and braked
  mass. Each is split four ways and then totalled: vehicles other than machines,
  working machines, hauled machines and bankers. Beside them stands the braked mass
  needed: flat-rate, for stopping, against drifting, and in the rear half.
  A coupled banker counts in every total, the braked mass included, although 1606
  does not name it. An uncoupled one adds no mass (1604) and no length (1611).
  The observations and the signatures are checked under the articles that ask for them.

  Scenario Outline: Each kind of vehicle has its own line
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | brake | braked_mass_t |
      | 2     | locomotive | traction | 90     | 20       | G     | 70            |
      | 1     | locomotive | hauled   | 80     | 18       | G     | 60            |
      | 11    | wagon      | hauled   | 60     | 15       | G     | 40            |
      | 1     | locomotive | banking  | 80     | 17       | G     | 50            |
    Then line "Indice (ou code) de composition" of its sheet is "MA100"
    And line "<block>, véhicules autres que machine" of its sheet is <vehicles>
    And line "<block>, machine de remorque" of its sheet is <working>
    And line "<block>, machine en véhicule" of its sheet is <hauled>
    And line "<block>, machine de pousse" of its sheet is <banking>
    And line "<block>, total" of its sheet is <total>

    Examples:
      | block                  | vehicles | working | hauled | banking | total |
      | Nombre                 | 11       | 2       | 1      | 1       | 15    |
      | Longueur               | 165      | 40      | 18     | 17      | 240   |
      | Masse                  | 660      | 180     | 80     | 80      | 1000  |
      | Masse freinée réalisée | 440      | 140     | 60     | 50      | 690   |

  Scenario: An uncoupled banker is in none of the totals
    Given an MA100 train on the FR network, made of:
      | count | kind       | role              | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | traction          | 100    | 20       | G     | 75            |
      | 15    | wagon      | hauled            | 60     | 20       | G     | 35            |
      | 1     | locomotive | banking_uncoupled | 80     | 17       | G     | 50            |
    Then line "Longueur, total" of its sheet is 320
    And line "Masse, total" of its sheet is 1000
    And line "Masse freinée réalisée, total" of its sheet is 600

  Scenario Outline: On a flat-rate line, 1000 t need the category's percentage
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t |
      | 1     | locomotive | 100    | 20       | <brake> | 75            |
      | 15    | wagon      | 60     | 20       | <brake> | 50            |
    Then line "Masse freinée nécessaire, freinage forfaitaire" of its sheet is <needed>
    And line "Masse freinée nécessaire, total" of its sheet is <needed>

    Examples:
      | category | brake | needed |
      | MA100    | G     | 570    |
      | MA80     | G     | 470    |
      | ME120    | P     | 770    |

  Scenario Outline: On a stop-and-drift line, the total needed is the greater of the two
    Given an MA80 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 75            |
      | 15    | wagon      | 60     | 20       | G     | 35            |
    And the train has:
      | line_braking   | line_fall_permille | line_rise_permille | speed_kmh |
      | stop_and_drift | 10                 | <rise>             | 60        |
    Then line "Masse freinée nécessaire, freinage d'arrêt" of its sheet is 300
    And line "Masse freinée nécessaire, freinage de dérive" of its sheet is <drift>
    And line "Masse freinée nécessaire, FD de la 2ème moitié" of its sheet is <rear half>
    And line "Masse freinée nécessaire, total" of its sheet is <total>

    Examples:
      | rise | drift | rear half | total |
      | 10   | 200   | 100       | 300   |
      | 25   | 420   | 210       | 420   |

  Scenario: A wagon that was not weighed leaves its line and the total unknown
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 100    |
      | 14    | wagon      | 60     |
      | 1     | wagon      |        |
    Then line "Masse, machine de remorque" of its sheet is 100
    And line "Masse, véhicules autres que machine" of its sheet is unknown
    And line "Masse, total" of its sheet is unknown
