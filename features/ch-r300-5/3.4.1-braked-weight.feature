@ch-r300-5 @article-3.4.1
Feature: 3.4.1 Braked weight, principles
  A vehicle in R or V counts the inscription for that position. One in M counts eight tenths of
  its inscription.
  In a freight train, every vehicle in R or V, the locomotive too, loses a share that depends on
  the length of the load. It counts in full up to 500 m, then 95 % up to 600 m, 90 % up to 700 m,
  85 % up to 800 m and 80 % beyond. The length is rounded up to the metre.
  The higher of two R inscriptions and the magnetic brakes count only if the operator's rules say
  so.
  Left out: the factors between the steps that a computer may use, and the credits for EP brakes
  and for the electric brake of designated units, which have no column. Vacuum brakes are in annex
  1. The result is judged under 3.7.1.

  Scenario Outline: The position of the lever decides what counts
    Given an A50 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t |
      | 1     | locomotive | 80     | 20       | R       | 100           |
      | 1     | wagon      | 60     | 15       | <brake> | 50            |
      | 5     | wagon      | 60     | 15       | P       | 50            |
    Then vehicle 2 counts a braked mass of <counted> t

    Examples:
      | brake    | counted |
      | R        | 50      |
      | P        | 50      |
      | G        | 40      |
      | isolated | 0       |
      | pipe     | 0       |
      | none     | 0       |

  Scenario Outline: The length of the load reduces V and R in a freight train, and leaves M alone
    Given an A50 train on the CH network, made of:
      | count   | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1       | locomotive | 80     | 20       | R     | 100           |
      | 1       | wagon      | 100    | 30       | P     | 100           |
      | 1       | wagon      | 100    | 30       | G     | 100           |
      | <count> | wagon      | 10     | 20       | P     | 10            |
      | 1       | wagon      | 10     | <last>   | P     | 10            |
    Then line "Hauled length" of its sheet is <length>
    And vehicle 1 counts a braked mass of <counted> t
    And vehicle 2 counts a braked mass of <counted> t
    And vehicle 3 counts a braked mass of 80 t

    Examples:
      | count | last   | length | counted |
      | 21    | 20     | 500    | 100     |
      | 21    | 20.001 | 501    | 95      |
      | 26    | 20     | 600    | 95      |
      | 26    | 20.001 | 601    | 90      |
      | 31    | 20     | 700    | 90      |
      | 31    | 20.001 | 701    | 85      |
      | 36    | 20     | 800    | 85      |
      | 36    | 20.001 | 801    | 80      |

  Scenario: A passenger train loses nothing by its length
    Given an A95 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 80     | 20       | R     | 100           |
      | 20    | coach      | 50     | 26       | R     | 60            |
    Then its braked mass is 1300 t

  Scenario Outline: The operator's rules decide whether the magnetic brake counts
    Given an R105 train on the CH network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_r_t | braked_mass_mg_t |
      | 1     | locomotive | 80     | 20       | R       | 100             |                  |
      | 6     | coach      | 50     | 26       | <brake> | 70              | 100              |
    And the train has brake_credit "<credit>"
    Then vehicle 2 counts a braked mass of <counted> t

    Examples:
      | brake | credit   | counted |
      | R+Mg  | none     | 70      |
      | R+Mg  | magnetic | 100     |
      | R     | magnetic | 70      |

  Scenario: A freight train of unknown length is undecided when the factor matters
    Given an A95 train on the CH network, made of:
      | count | kind       | mass_t | brake | braked_mass_t |
      | 1     | locomotive | 100    | R     | 100           |
      | 25    | wagon      | 20     | P     | 20            |
    Then it is undecided on article 3.7.1, rule brake-ratio
    And it lacks the column length_m
