@be-pc421 @article-4.8
Feature: 4.8 Dead locomotives
  A freight train braked P may haul two dead locomotives, set to G or to P. They stand
  together, either at the head or at the tail.
  A train braked G may haul any number that are set to G: two at most at the head, and the
  rest at the tail. Of those set to P it may haul two, together at the head.
  The head is the place just behind the working locomotives.

  Scenario Outline: How many dead locomotives a train may haul at each end
    Given a <index> train on the BE network, made of:
      | count  | kind       | role     | brake     |
      | 1      | locomotive | traction | <regime>  |
      | <head> | locomotive | hauled   | <setting> |
      | 10     | wagon      | hauled   | <regime>  |
      | <tail> | locomotive | hauled   | <setting> |
    Then it <verdict> article 4.8, rule hauled-locomotives

    Examples:
      | index | regime | setting | head | tail | verdict |
      | P100  | P      | P       | 2    | 0    | passes  |
      | P100  | P      | P       | 3    | 0    | fails   |
      | P100  | P      | G       | 0    | 2    | passes  |
      | P100  | P      | G       | 0    | 3    | fails   |
      | G80   | G      | G       | 2    | 4    | passes  |
      | G80   | G      | G       | 3    | 0    | fails   |
      | G80   | G      | P       | 2    | 0    | passes  |
      | G80   | G      | P       | 3    | 0    | fails   |

  Scenario Outline: Where dead locomotives stand
    Given a <index> train on the BE network, made of:
      | count    | kind       | role     | brake     |
      | 1        | locomotive | traction | <regime>  |
      | <head>   | locomotive | hauled   | <setting> |
      | 5        | wagon      | hauled   | <regime>  |
      | <middle> | locomotive | hauled   | <setting> |
      | 5        | wagon      | hauled   | <regime>  |
      | <tail>   | locomotive | hauled   | <setting> |
    Then it <verdict> article 4.8, rule hauled-locomotive-place

    Examples:
      | index | regime | setting | head | middle | tail | verdict |
      | P100  | P      | P       | 2    | 0      | 0    | passes  |
      | P100  | P      | P       | 0    | 0      | 2    | passes  |
      | P100  | P      | G       | 2    | 0      | 0    | passes  |
      | P100  | P      | G       | 0    | 0      | 2    | passes  |
      | P100  | P      | P       | 1    | 0      | 1    | fails   |
      | P100  | P      | P       | 0    | 1      | 0    | fails   |
      | G80   | G      | G       | 2    | 0      | 3    | passes  |
      | G80   | G      | G       | 0    | 1      | 0    | fails   |
      | G80   | G      | P       | 2    | 0      | 0    | passes  |
      | G80   | G      | P       | 0    | 1      | 0    | fails   |
      | G80   | G      | P       | 0    | 0      | 1    | fails   |
      | G80   | G      | R       | 0    | 0      | 1    | fails   |

  Scenario Outline: A lawful train with two dead locomotives in the other regime
    Given a <index> train on the BE network, made of:
      | count | kind       | role     | mass_t | length_m | brake     | braked_mass_t |
      | 1     | locomotive | traction | 100    | 20       | <regime>  | 80            |
      | 2     | locomotive | hauled   | 100    | 20       | <setting> | 80            |
      | 14    | wagon      | hauled   | 50     | 20       | <regime>  | 40            |
    Then it passes article 4.8
    And vehicle 2 counts a braked mass of <counted> t
    And it breaks no must rule

    Examples:
      | index | regime | setting | counted |
      | P100  | P      | G       | 60      |
      | G100  | G      | P       | 80      |

  Scenario: At the tail of a G train, the setting decides
    Given a G80 train on the BE network, made of:
      | count | kind       | role     | brake |
      | 1     | locomotive | traction | G     |
      | 10    | wagon      | hauled   | G     |
      | 1     | locomotive | hauled   |       |
    Then it is undecided on article 4.8, rule hauled-locomotive-place
    And it lacks the column brake

  Scenario: Working locomotives are not concerned
    Given a P100 train on the BE network, made of:
      | count | kind       | role     | brake |
      | 3     | locomotive | traction | P     |
      | 10    | wagon      | hauled   | P     |
      | 1     | locomotive | banking  | P     |
    Then it is outside article 4.8
