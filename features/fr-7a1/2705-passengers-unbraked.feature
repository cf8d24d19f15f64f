@fr-7a1 @article-2705
Feature: 2705 Passengers after a brake failure on the line
  No passenger may ride behind the last working brake of the train. After a brake incident,
  any vehicle back there is emptied and closed.
  Left out: the transfer and the locking themselves. A vehicle whose occupants are "none"
  or "staff" is taken to have been cleared.

  Scenario Outline: Passengers have a working brake under or behind them
    Given a V120 train on the FR network, made of:
      | count | kind       | brake          | occupants     |
      | 1     | locomotive | P              |               |
      | 6     | coach      | R              | passengers    |
      | 1     | coach      | <last but one> | passengers    |
      | 1     | coach      | <last>         | <in the last> |
    Then it <verdict> article 2705

    Examples:
      | last but one | last     | in the last | verdict |
      | R            | R        | passengers  | passes  |
      | isolated     | R        | passengers  | passes  |
      | isolated     | R        | none        | passes  |
      | R            | isolated | none        | passes  |
      | R            | isolated | staff       | passes  |
      | R            | isolated | passengers  | fails   |
      | R            | pipe     | passengers  | fails   |
      | R            | none     | passengers  | fails   |
      | isolated     | isolated | none        | fails   |

  Scenario: A coach is taken to be occupied unless the data say otherwise
    Given a V120 train on the FR network, made of:
      | count | kind       | brake    |
      | 1     | locomotive | P        |
      | 7     | coach      | R        |
      | 1     | coach      | isolated |
    Then it fails article 2705
    And it points at vehicles 9

  Scenario Outline: A pushing machine is a vehicle behind the passengers
    Given an R160 train on the FR network, made of:
      | count | kind       | role     | brake    |
      | 7     | coach      | hauled   | R        |
      | 1     | coach      | hauled   | isolated |
      | 1     | locomotive | traction | <brake>  |
    Then it <verdict> article 2705

    Examples:
      | brake    | verdict |
      | P        | passes  |
      | isolated | fails   |

  Scenario: A last brake whose state is unknown leaves the rule undecided
    Given a V120 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 7     | coach      | R     |
      | 1     | coach      |       |
    Then it is undecided on article 2705
    And it lacks the column brake

  Scenario Outline: A train without passengers is outside the article
    Given a <category> train on the FR network, made of:
      | count | kind       | brake    | occupants |
      | 1     | locomotive | P        |           |
      | 7     | <kind>     | P        | none      |
      | 1     | <kind>     | isolated | none      |
    Then it is outside article 2705

    Examples:
      | category | kind  |
      | V120     | coach |
      | ME100    | wagon |
