@fr-de-7a11 @article-102.3
Feature: 102.3 Combined transport
  Whoever orders a path for combined transport says so, and gives the P/C profile. For
  France the order also cites the exceptional-consignment notice, where one is needed.
  A load that runs under restrictions needs the agreements of 102.5 as well.

  Profile codes of two digits and of three are separate scales, and a load is compared
  with the path on its own scale. If the path has no code on that scale, the rule is
  undecided. The number of the notice is not checked.

  Background:
    Given an ME100/P100 train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 10    | wagon      |
    And the train has international "interoperable"

  Scenario Outline: The path's profile covers every load
    And vehicle 4 has combined_profile "<load>"
    And the train has path_combined_profile "<path>"
    Then it <verdict> article 102.3, rule combined-profile

    Examples:
      | load    | path           | verdict |
      | P/C 45  | P/C 45         | passes  |
      | P/C 46  | P/C 45         | fails   |
      | P/C 32  | P/C 45         | passes  |
      | P/C 375 | P/C 45 P/C 375 | passes  |
      | P/C 376 | P/C 45 P/C 375 | fails   |
      | P/C 70  | P/C 45 P/C 375 | fails   |
      | P/C 45  | none           | fails   |

  Scenario: The profile binds in Germany too
    And the train has network "DE"
    And vehicles 2 to 11 have combined_profile "P/C 70"
    And vehicle 6 has combined_profile "P/C 80"
    And the train has path_combined_profile "P/C 70 P/C 400"
    Then it fails article 102.3, rule combined-profile
    And it points at vehicles 6

  Scenario: The order for the path is not on record
    And vehicle 4 has combined_profile "P/C 45"
    Then it is undecided on article 102.3, rule combined-profile
    And it lacks the column path_combined_profile

  Scenario: The path has no code on the scale of the load
    And vehicle 4 has combined_profile "P/C 400"
    And the train has path_combined_profile "P/C 45"
    Then it is undecided on article 102.3, rule combined-profile
    And it lacks the column path_combined_profile

  Scenario: A train without combined transport
    Then it is outside article 102.3

  Scenario Outline: The French order cites the notice
    And vehicle 4 has combined_profile "P/C 70"
    And vehicle 4 has exceptional_consignment "<consignment>"
    And the train has network "<network>"
    And the train has path_consignment_notice "<cited>"
    Then it <verdict> article 102.3, rule path-notice

    Examples:
      | network | consignment | cited | verdict    |
      | FR      | yes         | yes   | passes     |
      | FR      | yes         | no    | fails      |
      | FR      | restricted  | no    | fails      |
      | FR      | no          | no    | is outside |
      | DE      | yes         | no    | is outside |

  Scenario: Nothing says whether the notice was cited
    And vehicle 4 has combined_profile "P/C 70"
    And vehicle 4 has exceptional_consignment "yes"
    Then it is undecided on article 102.3, rule path-notice
    And it lacks the column path_consignment_notice

  Scenario: A proper order does not replace the agreement to a restricted load
    And vehicle 4 has combined_profile "P/C 70"
    And vehicle 4 has exceptional_consignment "restricted"
    And the train has:
      | path_combined_profile | path_consignment_notice | consignment_agreed |
      | P/C 70                | yes                     | no                 |
    Then it passes article 102.3
    And it fails article 102.5

  Scenario Outline: Codes of two digits end at 99
    And vehicle 4 has combined_profile "<load>"
    And the train has path_combined_profile "<path>"
    Then it <verdict> article 102.3, rule combined-profile

    Examples:
      | load    | path    | verdict         |
      | P/C 99  | P/C 80  | fails           |
      | P/C 100 | P/C 99  | is undecided on |
      | P/C 99  | P/C 100 | is undecided on |
