@fr-7a1 @article-1804.2
Feature: 1804.2 Too many machines at the head, diesel traction
  In a necessity a third diesel machine may work at the head, but never a fourth. Hauled
  machines are not counted. A goods train is not slowed by this, and the brake sheet reads
  "... machines en traction dans le train". The article sets no speed for other trains.

  Scenario Outline: Three machines may work
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     | power   |
      | <working> | locomotive | traction | <power> |
      | 1         | locomotive | hauled   | <power> |
      | 10        | wagon      | hauled   |         |
    And the train has rescue "yes"
    And the train has remarks ""
    Then it <number> article 1804.2, rule diesel-working
    And it <mention> article 1804.2, rule diesel-working-mention

    Examples:
      | working | power    | number          | mention         |
      | 2       | diesel   | is outside      | is outside      |
      | 3       | diesel   | passes          | fails           |
      | 4       | diesel   | fails           | fails           |
      | 4       | electric | is outside      | is outside      |
      | 4       |          | is undecided on | is undecided on |

  Scenario Outline: The mention gives the number of working machines
    Given an MA100 train on the FR network, made of:
      | count | kind       | power  |
      | 3     | locomotive | diesel |
      | 10    | wagon      |        |
    And the train has diverted "yes"
    And the train has remarks "<remarks>"
    Then it fails article 1804.2, rule diesel-working-mention
    And the wording due is "3 machines en traction dans le train"

    Examples:
      | remarks                              |
      | 2 machines en traction dans le train |
      | 3 machines en tête du train          |

  Scenario Outline: The number is read whole
    Given an MA100 train on the FR network, made of:
      | count | kind       | power  |
      | 3     | locomotive | diesel |
      | 10    | wagon      |        |
    And the train has diverted "yes"
    And the train has remarks "<number> machines en traction dans le train"
    Then it <verdict> article 1804.2, rule diesel-working-mention

    Examples:
      | number | verdict |
      | 3      | passes  |
      | 13     | fails   |

  Scenario: A goods train behind three diesels keeps its speed
    Given an MA100 train on the FR network, made of:
      | count | kind       | power  | mass_t | axles | length_m | max_speed_kmh | brake | braked_mass_t |
      | 3     | locomotive | diesel | 80     | 4     | 20       | 120           | G     | 60            |
      | 15    | wagon      |        | 60     | 4     | 15       | 100           | G     | 40            |
    And the train has rescue "yes"
    And the train has remarks "3 machines en traction dans le train"
    Then it passes article 1804.2, rule diesel-working-mention
    And its highest speed is 100 km/h
    And it breaks no must rule

  Scenario: Without a necessity, a third machine is a matter for 4301
    Given an MA100 train on the FR network, made of:
      | count | kind       | power  |
      | 3     | locomotive | diesel |
      | 10    | wagon      |        |
    Then it is outside article 1804.2, rule diesel-working-mention
    And it fails article 4301

  Scenario: The remarks were not recorded
    Given an MA100 train on the FR network, made of:
      | count | kind       | power  |
      | 3     | locomotive | diesel |
      | 10    | wagon      |        |
    And the train has rescue "yes"
    Then it is undecided on article 1804.2
    And it lacks the column remarks
