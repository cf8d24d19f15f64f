@fr-7a1 @article-1705.4
Feature: 1705.4 Wagons slowed by load D
  Operators keep their staff aware of vehicles in load D, so that none is shunted onto a
  track too weak for it. That leaves no record, and is left out.

  A wagon built for 100 km/h may be so heavily loaded that its table gives only 90 km/h
  in load D. The brake sheet of its train then reads "Ne pas dépasser la vitesse de 90 km/h :
  véhicules(s) n° ..., ... nième de tête, limité(s) à 90 km/h charge D". An MA90 or an MA80
  is slow enough already, and is read as owing no such mention.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | tare_t | load_t | axles | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     |        | 4     | 20       | 120           | G     | 70            |
      | 9     | wagon      | 25     | 35     | 4     | 15       | 100           | G     | 40            |
      | 1     | wagon      | 25     |        | 4     | 15       |               | G     | 55            |
    And vehicles 2 to 11 have load_table "90 A=39 B=47 C=55 D=65; S A=39 B=47 C=55"
    And vehicle 11 has vehicle_id "4711"

  Scenario Outline: The mention falls due when the load passes the S row
    Given vehicle 11 has load_t "<load>"
    And the train has remarks "Wagon(s) en charge D"
    Then it <verdict> article 1705.4

    Examples:
      | load   | verdict    |
      | 55     | is outside |
      | 55.001 | fails      |
      | 65     | fails      |

  Scenario Outline: A train slowed to 90 km/h with its mentions is lawful
    Given vehicle 11 has load_t "65"
    And vehicle 11 has max_speed_kmh "<marked>"
    And the train has speed_kmh "<speed>"
    And the train has remarks "Wagon(s) en charge D. Ne pas dépasser la vitesse de 90 km/h : <vehicle> de tête, <limited> à 90 km/h charge D"
    Then it passes article 1705.4
    And it breaks no must rule

    Examples:
      | marked | speed | vehicle                        | limited   |
      | 90     | 90    | véhicule n° 4711, 11ème        | limité    |
      |        | 90    | véhicules(s) n° 4711, 11 nième | limité(s) |
      | 90     |       | véhicule n° 4711, 11ème        | limité    |
      | 90     | 90    | véhicules(s) n° 4711, 11 nième | limité(s) |

  Scenario Outline: The mention gives 90 km/h and the reason
    Given vehicle 11 has load_t "65"
    And the train has speed_kmh "90"
    And the train has remarks "<remarks>"
    Then it fails article 1705.4

    Examples:
      | remarks                                                                                              |
      | Ne pas dépasser la vitesse de 90 km/h                                                                |
      | Ne pas dépasser la vitesse de 90 km/h : véhicule n° 4711 limité à 90 km/h                            |
      | Ne pas dépasser la vitesse de 100 km/h : véhicule n° 4711, 11ème de tête, limité à 100 km/h charge D |

  Scenario Outline: Load D takes no speed from these wagons
    Given vehicle 11 has load_t "65"
    And vehicle 11 has load_table "<table>"
    And the train has remarks ""
    Then it is outside article 1705.4

    Examples:
      | table                                                   |
      | S A=39 B=47 C=55 D=65                                   |
      | 90 A=39 B=47 C=55 D=65; S A=39 B=47 C=55; SNCF 100 D=65 |
      | 90 A=39 B=47 C=55 D=65                                  |

  Scenario Outline: Only a train faster than 90 km/h owes the mention
    Given vehicle 11 has load_t "65"
    And the train has category "<category>"
    And the train has remarks ""
    Then it <verdict> article 1705.4

    Examples:
      | category | verdict    |
      | ME120    | fails      |
      | ME100    | fails      |
      | MA90     | is outside |
      | MA80     | is outside |

  Scenario: The remarks were not recorded
    Given vehicle 11 has load_t "65"
    Then it is undecided on article 1705.4
    And it lacks the column remarks
