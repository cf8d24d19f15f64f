@fr-7a1 @article-2304
Feature: 2304 Hauled machine in a passenger train
  Paragraph 1: an ordinary passenger train may carry a machine that does no work. Its usual
  place is right behind the working one; the text says "en principe".
  Paragraph 2: the head of the train has two machines at most, working or not.
  Paragraph 3: a push-pull train carries no such machine.
  A rescue or a diversion lifts paragraphs 2 and 3.

  Scenario Outline: A hauled machine follows the working one
    Given a V140 train on the FR network, made of:
      | count      | kind       | role     |
      | 1          | locomotive | traction |
      | <ahead>    | coach      | hauled   |
      | <machines> | locomotive | hauled   |
      | <behind>   | coach      | hauled   |
    Then it <verdict> article 2304, rule hauled-machine-place

    Examples:
      | ahead | machines | behind | verdict    |
      | 0     | 1        | 8      | passes     |
      | 1     | 1        | 7      | fails      |
      | 8     | 1        | 0      | fails      |
      | 0     | 0        | 8      | is outside |

  Scenario: An ordinary train with a hauled machine is lawful
    Given a V140 train on the FR network, made of:
      | count | kind       | role     | power    | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | traction | electric | 100    | 20       | P     | 100           | 160           |
      | 1     | locomotive | hauled   | electric | 100    | 20       | P     | 100           | 160           |
      | 8     | coach      | hauled   |          | 50     | 25       | R     | 75            | 160           |
    And the train has remarks ""
    Then it passes article 2304
    And it is outside article 2304, rule no-hauled-machine-in-push-pull
    And it breaks no must rule

  Scenario: In a rescue a machine may be hauled at the tail
    Given a V140 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 8     | coach      | hauled   |
      | 1     | locomotive | hauled   |
    And the train has rescue "yes"
    And the train has speed_kmh "100"
    Then it is excused from article 2304, rule hauled-machine-place
    And the exception is article 1805

  Scenario Outline: Two machines at most stand at the head
    Given a V120 train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | <hauled>  | locomotive | hauled   |
      | 8         | coach      | hauled   |
    And the train has:
      | rescue   | diverted   |
      | <rescue> | <diverted> |
    Then it <verdict> article 2304, rule machines-at-head

    Examples:
      | working | hauled | rescue | diverted | verdict         |
      | 1       | 1      | no     | no       | passes          |
      | 2       | 0      | no     | no       | passes          |
      | 2       | 1      | no     | no       | fails           |
      | 1       | 2      | no     | no       | fails           |
      | 3       | 0      | no     | no       | fails           |
      | 2       | 1      | yes    | no       | is excused from |
      | 1       | 2      | no     | yes      | is excused from |

  Scenario Outline: A push-pull train hauls no machine
    Given an R160 train on the FR network, made of:
      | count    | kind       | role     |
      | 1        | locomotive | traction |
      | <hauled> | locomotive | hauled   |
      | 8        | coach      | hauled   |
    And the train has:
      | rescue   | diverted   |
      | <rescue> | <diverted> |
    Then it <verdict> article 2304, rule no-hauled-machine-in-push-pull

    Examples:
      | hauled | rescue | diverted | verdict         |
      | 0      | no     | no       | passes          |
      | 1      | no     | no       | fails           |
      | 1      | yes    | no       | is excused from |
      | 1      | no     | yes      | is excused from |

  Scenario: A goods train is outside the article
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 2     | locomotive | hauled   |
      | 20    | wagon      | hauled   |
    Then it is outside article 2304
