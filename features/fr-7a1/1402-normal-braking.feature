@fr-7a1 @article-1402
Feature: 1402 Normal braking
  Two faults take a train out of normal braking: too little braked mass, and an unbraked
  vehicle at either end.
  Each fascicule repeats this with its own figures, so the verdicts are those of 2402 and
  2402.x (passenger), 3402 (express freight) and 4402.x (goods).
  For a freight train the first vehicle is read as the first hauled one, as 3402 and 4402
  have it. An isolated working machine is reported under 1401.
  The braked mass is compared as it is, with no rounding.

  Scenario Outline: The braked mass needed is enough, and one kilogram less is not
    Given a <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 100    | 20       | <regime> | <locomotive>  |
      | 10    | <kind>     | 50     | 25       | <regime> | <each>        |
    Then its total mass is 600 t
    And its braked mass is <braked> t
    And it <verdict> article <article>, rule braked-percentage

    Examples: 57 % of 600 t is 342 t, 60 % is 360 t and 97 % is 582 t
      | category | kind  | regime | locomotive | each | braked  | verdict | article |
      | MA100    | wagon | G      | 62         | 28   | 342     | passes  | 4402.1  |
      | MA100    | wagon | G      | 61.999     | 28   | 341.999 | fails   | 4402.1  |
      | ME100    | wagon | P      | 60         | 30   | 360     | passes  | 3402    |
      | ME100    | wagon | P      | 59.999     | 30   | 359.999 | fails   | 3402    |
      | V140     | coach | P      | 82         | 50   | 582     | passes  | 2402.3  |
      | V140     | coach | P      | 81.999     | 50   | 581.999 | fails   | 2402.3  |

  Scenario Outline: A freight train is braked at both ends
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 100    | 20       | <regime> | 80            |
      | 10    | wagon      | 50     | 15       | <regime> | 45            |
    And vehicle <isolated> has brake "isolated"
    Then it <verdict> article <article>, rule first-and-last-braked

    Examples:
      | category | regime | isolated | verdict | article |
      | MA100    | G      | 2        | fails   | 4402.1  |
      | MA100    | G      | 3        | passes  | 4402.1  |
      | MA100    | G      | 10       | passes  | 4402.1  |
      | MA100    | G      | 11       | fails   | 4402.1  |
      | ME100    | P      | 2        | fails   | 3402    |
      | ME100    | P      | 3        | passes  | 3402    |
      | ME100    | P      | 10       | passes  | 3402    |
      | ME100    | P      | 11       | fails   | 3402    |

  Scenario Outline: In a freight train, an isolated working machine is reported under 1401
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 100    | 20       | isolated | 80            |
      | 10    | wagon      | 50     | 15       | <regime> | 45            |
    Then it passes article <article>, rule first-and-last-braked
    And it fails article 1401, rule every-brake-works

    Examples:
      | category | regime | article |
      | MA100    | G      | 4402.1  |
      | ME100    | P      | 3402    |

  Scenario Outline: A passenger train is braked at both ends
    Given a V120 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | P     | 100           |
      | 10    | coach      | 50     | 25       | R     | 70            |
    And vehicle <isolated> has brake "isolated"
    Then it fails article 2402, rule every-brake-works

    Examples:
      | isolated |
      | 1        |
      | 11       |

  Scenario: A wagon without a braked mass leaves it open when the others fall short
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 62            |
      | 9     | wagon      | 50     | 15       | G     | 28            |
      | 1     | wagon      | 50     | 15       | G     |               |
    Then it is undecided on article 4402.1, rule braked-percentage
    And it lacks the column braked_mass_t

  Scenario Outline: An ordinary train of each class is lawful
    Given a <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake     | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 4     | 160           | <machine> | <locomotive>  |
      | 10    | <kind>     | 50     | 25       | 4     | <speed>       | <brake>   | <each>        |
    And the train has remarks ""
    Then it passes article <article>
    And it breaks no must rule

    Examples:
      | category | machine | locomotive | kind  | speed | brake | each | article |
      | V160     | P       | 110        | coach | 160   | R     | 70   | 2402.1  |
      | ME120    | P       | 80         | wagon | 120   | P     | 45   | 3402    |
      | MA100    | G       | 70         | wagon | 100   | G     | 40   | 4402.1  |
