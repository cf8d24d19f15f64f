@fr-7a1 @article-1606
Feature: 1606 Total braked mass
  This is the figure that the required percentage is checked against. Unlike that of 1605,
  it takes in the working machines.
  The article does not mention bankers, but the brake sheet of annex 1 has a line for their
  braked mass, so a coupled banker counts, as it does in the total mass.
  The article defines a figure, so it has no verdict of its own.

  Scenario Outline: Working machines and coupled bankers add their braked mass
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     | mass_t | brake | braked_mass_t |
      | <leading> | locomotive | traction | 90     | G     | 70            |
      | 10        | wagon      | hauled   | 60     | G     | 40            |
      | <rear>    | locomotive | <role>   | 80     | G     | 60            |
    Then its braked mass is <braked> t

    Examples:
      | leading | rear | role              | braked |
      | 1       | 0    | banking           | 470    |
      | 2       | 0    | banking           | 540    |
      | 1       | 1    | banking           | 530    |
      | 1       | 1    | banking_uncoupled | 470    |

  Scenario Outline: The machine's share can decide the percentage
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | <machine>     |
      | 10    | wagon      | 90     | 15       | G     | <each>        |
    Then its braked mass is <braked>
    And it <verdict> article 4402.1, rule braked-percentage

    Examples: 57 % of 1000 t is 570 t
      | machine | each | braked  | verdict         |
      | 70      | 50   | 570 t   | passes          |
      | 69      | 50   | 569 t   | fails           |
      |         | 50   | unknown | is undecided on |
      |         | 57   | unknown | passes          |
