@fr-7a1 @article-1705.1
Feature: 1705.1 Routing load D
  A train with any vehicle in load D stays on lines of class D2, D3 or D4. To take it
  elsewhere, the operator has the infrastructure manager study the journey, and the
  vehicle then runs under an exceptional-consignment notice. The study itself and the
  conditions of the notice are left out.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | axles | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     | 4     | 20       | 120           | G     | 70            |
      | 8     | wagon      | 60     | 4     | 15       | 100           | G     | 40            |
      | 2     | wagon      | 90     | 4     | 15       | 100           | G     | 55            |

  Scenario Outline: The line is of a D class
    Given the train has line_class "<class>"
    Then it <verdict> article 1705.1

    Examples:
      | class | verdict |
      | D2    | passes  |
      | D3    | passes  |
      | D4    | passes  |
      | C4    | fails   |

  Scenario: A notice opens a C4 line
    Given the train has line_class "C4"
    And vehicles 10 to 11 have exceptional_consignment "yes"
    And the train has remarks "Wagon(s) en charge D. Liste transports exceptionnels jointe"
    Then it is excused from article 1705.1
    And it breaks no must rule

  Scenario: Every wagon in load D needs the notice
    Given the train has line_class "C4"
    And vehicle 10 has exceptional_consignment "restricted"
    Then it fails article 1705.1
    And it points at vehicles 11

  Scenario: Wagons of 20 t an axle go anywhere, even behind a heavier locomotive
    Given the train has line_class "C4"
    And vehicles 10 to 11 have mass_t "80"
    Then it is outside article 1705.1

  Scenario: The line's class is not given
    Then it is undecided on article 1705.1
    And it lacks the column line_class
