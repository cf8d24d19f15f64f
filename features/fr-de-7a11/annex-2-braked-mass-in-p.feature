@fr-de-7a11 @article-annex-2
Feature: annex-2 Braked mass in regime P
  The annex works out the braked percentage of a train braked P, line by line.

  Whatever is set to G counts for three quarters: the working machines (e, s2) and the
  hauled vehicles of a long locomotive (j, k). Whatever is set to P loses r per cent,
  one for each 20 m begun by which the hauled part (q) exceeds 500 m: the working
  machines (d, s1) and the hauled vehicles (n, u). What remains (A) over the whole mass
  (B) gives the percentage (z). Line r is rounded up, u and z down, and no other.

  Note 7 of article 203 measures only the vehicles in P; the annex is taken to prevail.
  A machine's lever selects line d or e. The annex has no verdict of its own.

  Scenario Outline: The reduction for length, on 1000 t of braked mass in P
    Given an ME100/P100 train on the DE network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | G     | 80            |
      | 19    | wagon      | 55     | <each>   | P     | 50            |
      | 1     | wagon      | 55     | <last>   | P     | 50            |
    And the train has international "interoperable"
    Then line "q:" of its sheet is <q>
    And line "r:" of its sheet is <r>
    And line "u:" of its sheet is <u>

    Examples:
      | each | last | q   | r  | u    |
      | 20   | 20   | 400 | 0  | 1000 |
      | 25   | 25   | 500 | 0  | 1000 |
      | 25   | 26   | 501 | 1  | 990  |
      | 26   | 26   | 520 | 1  | 990  |
      | 26   | 27   | 521 | 2  | 980  |
      | 30   | 30   | 600 | 5  | 950  |
      | 34   | 34   | 680 | 9  | 910  |
      | 34   | 35   | 681 | 10 | 900  |
      | 35   | 35   | 700 | 10 | 900  |

  Scenario: One millimetre over 500 m begins a step
    Given an ME100/P100 train on the DE network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | G     | 80            |
      | 19    | wagon      | 55     | 25       | P     | 50            |
      | 1     | wagon      | 55     | 25.001   | P     | 50            |
    And the train has international "interoperable"
    Then line "r:" of its sheet is 1

  Scenario Outline: A light train of 600 m, whose machine in P loses 5 % too
    Given an ME120/P120 train on the DE network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | P     | 90            |
      | 30    | wagon      | 25     | 20       | P     | 23            |
    And the train has international "interoperable"
    Then line "<line>:" of its sheet is <value>

    Examples:
      | line | value |
      | c    | 90    |
      | d    | 90    |
      | e    | 0     |
      | f    | 750   |
      | j    | 0     |
      | k    | 0     |
      | n    | 690   |
      | q    | 600   |
      | r    | 5     |
      | s1   | 85.5  |
      | s2   | 0     |
      | u    | 655   |
      | w    | 655   |
      | B    | 840   |
      | A    | 740.5 |
      | z    | 88    |

  Scenario Outline: A long locomotive of 600 m, with a hauled machine among its five vehicles in G
    Given an ME100/P100 train on the DE network, made of:
      | count | kind       | role     | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | traction | 90     | 20       | G     | 70            |
      | 1     | locomotive | hauled   | 90     | 20       | G     | 70            |
      | 4     | wagon      | hauled   | 50     | 20       | G     | 45            |
      | 25    | wagon      | hauled   | 50     | 20       | P     | 40            |
    And the train has international "interoperable"
    And the train has long_locomotive "yes"
    Then line "<line>:" of its sheet is <value>

    Examples:
      | line | value  |
      | c    | 90     |
      | d    | 0      |
      | e    | 70     |
      | f    | 1540   |
      | j    | 250    |
      | k    | 187.5  |
      | n    | 1000   |
      | q    | 600    |
      | r    | 5      |
      | s1   | 0      |
      | s2   | 52.5   |
      | u    | 950    |
      | w    | 1137.5 |
      | B    | 1630   |
      | A    | 1190   |
      | z    | 73     |

  Scenario Outline: The lever selects the machine's inscription, and V+E is never used
    Given an ME100/P100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t | braked_mass_g_t | braked_mass_p_t | braked_mass_pe_t |
      | 1     | locomotive | 90     | 20       | <lever> |               | 80              | 100             | 130              |
      | 10    | wagon      | 60     | 20       | P       | 50            |                 |                 |                  |
    And the train has international "interoperable"
    Then its braked mass is <braked> t

    Examples:
      | lever    | braked |
      | P        | 600    |
      | G        | 560    |
      | isolated | 500    |

  Scenario Outline: The deductions decide the verdict, and spare a train braked G
    Given an <category> train on the DE network, made of:
      | count | kind       | mass_t | length_m | brake   | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G       | 80            |
      | 20    | wagon      | 45     | <length> | <brake> | 27            |
    And the train has international "interoperable"
    Then its braked mass is <braked> t
    And its braked percentage is <percent>
    And it <verdict> article 203, rule braked-percentage

    Examples:
      | category   | brake | length | braked | percent | verdict |
      | ME100/P100 | P     | 25     | 600    | 60      | passes  |
      | ME100/P100 | P     | 26     | 594    | 59      | fails   |
      | MA100/G100 | G     | 35     | 620    | 62      | passes  |

  Scenario: A missing length leaves the reduction unknown
    Given an ME100/P100 train on the DE network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 80            |
      | 19    | wagon      | 45     | 25       | P     | 27            |
      | 1     | wagon      | 45     |          | P     | 27            |
    And the train has international "interoperable"
    Then its braked mass is unknown
    And it is undecided on article 203, rule braked-percentage
    And it lacks the column length_m
