@fr-7a1 @article-1101
Feature: 1101 Classes of train
  There are four classes: passenger, express freight (messagerie), goods
  (marchandises), and machines that run on their own or as a locomotive train.
  The class decides which fascicule adds to the common rules: 2 for passenger
  trains, 4 for goods trains, and 3 for the other two (3101).
  The article has no verdict of its own. It shows in which articles judge a train.

  Scenario Outline: A train answers to the fascicule of its class, and to no other
    Given an <category> train on the FR network, made of:
      | count      | kind       | mass_t | length_m | max_speed_kmh | brake   | braked_mass_t |
      | <machines> | locomotive | 80     | 20       | 160           | <brake> | 80            |
      | <vehicles> | <kind>     | 50     | 25       | 160           | <brake> | 50            |
    Then it <passenger> article 2201
    And it <express> article 3402
    And it <goods> article 4402.1
    And it <light> article 3203.5

    Examples:
      | category | machines | vehicles | kind  | brake | passenger  | express    | goods      | light      |
      | V140     | 1        | 8        | coach | P     | passes     | is outside | is outside | is outside |
      | ME100    | 1        | 8        | wagon | P     | is outside | passes     | is outside | is outside |
      | MA100    | 1        | 8        | wagon | G     | is outside | is outside | passes     | is outside |
      | ME120    | 1        | 8        | coach | P     | is outside | passes     | is outside | is outside |

  Scenario Outline: Machines on their own are neither passenger nor goods trains
    Given an <category> train on the FR network, made of:
      | count    | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1        | locomotive | traction | 80     | 20       | 140           | P     | 70            |
      | <hauled> | locomotive | hauled   | 80     | 20       | 140           | P     | 70            |
    Then it passes article <article>
    And it is outside article 2201
    And it is outside article 4402.1

    Examples:
      | category | hauled | article |
      | HLP      | 0      | 3203.5  |
      | TM       | 3      | 3202.4  |

  Scenario: Freight with no category could be of either freight class
    Given a train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 80     | 20       | P     | 70            |
      | 10    | wagon      | 50     | 15       | P     | 40            |
    And the train has service "freight"
    Then it is undecided on article 3402
    And it lacks the column category
    And it is undecided on article 4402.1
    And it is outside article 2201

  Scenario Outline: An ordinary train of each class breaks nothing
    Given an <category> train on the FR network, made of:
      | count   | kind       | mass_t | length_m | axles | max_speed_kmh | brake           | braked_mass_t |
      | 1       | locomotive | 90     | 20       | 4     | 160           | <machine brake> | 80            |
      | <count> | <kind>     | 50     | 25       | 4     | <speed>       | <brake>         | <braked>      |
    And the train has remarks ""
    Then it breaks no must rule

    Examples:
      | category | machine brake | count | kind  | speed | brake | braked |
      | V160     | P             | 8     | coach | 160   | R     | 75     |
      | ME120    | P             | 15    | wagon | 120   | P     | 45     |
      | MA100    | G             | 20    | wagon | 100   | G     | 35     |
      | HLP      | P             | 0     | wagon | 100   | P     | 45     |
