@fr-de-7a11 @article-102.4
Feature: 102.4 Road vehicles under an exceptional-consignment notice
  Some loads of cars need an exceptional-consignment notice in France. The order for the
  French path must then declare them. If they run under restrictions, they need the
  agreements of 102.5 as well.

  Background:
    Given an ME100/P100 train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 10    | wagon      |
    And the train has international "interoperable"

  Scenario Outline: The French order declares car carriers that run under a notice
    And vehicles 2 to 11 have car_carrier "<cars>"
    And vehicles 2 to 11 have exceptional_consignment "<consignment>"
    And the train has network "<network>"
    And the train has path_consignment_notice "<declared>"
    Then it <verdict> article 102.4

    Examples:
      | network | cars | consignment | declared | verdict    |
      | FR      | yes  | yes         | yes      | passes     |
      | FR      | yes  | yes         | no       | fails      |
      | FR      | yes  | restricted  | no       | fails      |
      | FR      | yes  | no          | no       | is outside |
      | FR      | no   | yes         | no       | is outside |
      | DE      | yes  | yes         | no       | is outside |

  Scenario: The order for the path is not on record
    And vehicle 2 has car_carrier "yes"
    And vehicle 2 has exceptional_consignment "yes"
    Then it is undecided on article 102.4
    And it lacks the column path_consignment_notice

  Scenario: A proper order does not replace the agreement to a restricted load
    And vehicle 2 has car_carrier "yes"
    And vehicle 2 has exceptional_consignment "restricted"
    And the train has:
      | path_consignment_notice | consignment_agreed |
      | yes                     | no                 |
    Then it passes article 102.4
    And it fails article 102.5
