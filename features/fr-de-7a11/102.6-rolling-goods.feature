@fr-de-7a11 @article-102.6
Feature: 102.6 Vehicles carried on their own wheels
  A vehicle that is itself the freight, on its own wheels or on carrying bogies, is an
  exceptional consignment. It needs the agreements of 102.5.

  It must also meet the technical and operating rules of both networks, which is not
  checked beyond those agreements.

  Background:
    Given an MA100/G100 train on the DE network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 10    | wagon      |

  Scenario Outline: Rolling goods need the agreements
    And vehicle 5 has rolling_goods "<rolling>"
    And the train has:
      | international   | consignment_agreed |
      | <international> | <agreed>           |
    Then it <verdict> article 102.6

    Examples:
      | international | rolling | agreed | verdict    |
      | interoperable | yes     | yes    | passes     |
      | interoperable | yes     | no     | fails      |
      | border        | yes     | no     | fails      |
      | interoperable | no      | no     | is outside |

  Scenario: The agreements are not on record
    And the train has international "interoperable"
    And vehicle 5 has rolling_goods "yes"
    Then it is undecided on article 102.6
    And it lacks the column consignment_agreed
