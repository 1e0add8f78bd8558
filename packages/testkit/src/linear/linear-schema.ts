/**
 * This is the part of Linear's schema that we use, with Linear's names and types. Any other field
 * is rejected.
 */
export const LINEAR_SCHEMA = `
  input StringComparator { eq: String, eqIgnoreCase: String, in: [String!] }
  input IDComparator { eq: ID, in: [ID!] }
  input ProjectFilter { slugId: StringComparator }
  input NullableProjectFilter { slugId: StringComparator }
  input WorkflowStateFilter { name: StringComparator, or: [WorkflowStateFilter!] }
  input IssueFilter { id: IDComparator, project: NullableProjectFilter, state: WorkflowStateFilter }
  input IssueUpdateInput { stateId: String }
  input AttachmentCreateInput { issueId: String!, title: String!, url: String! }

  scalar DateTime
  scalar TimelessDate
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type User { displayName: String!, email: String! }
  type Comment { body: String!, createdAt: DateTime!, user: User }
  type CommentConnection { nodes: [Comment!]! }
  type Project { id: ID! }
  type ProjectConnection { nodes: [Project!]! }
  type WorkflowState { id: ID!, name: String! }
  type WorkflowStateConnection { nodes: [WorkflowState!]! }
  type Team { states(first: Int, filter: WorkflowStateFilter): WorkflowStateConnection! }
  type IssueLabel { name: String! }
  type IssueLabelConnection { nodes: [IssueLabel!]! }
  type IssueRelation { type: String!, issue: Issue! }
  type IssueRelationConnection { nodes: [IssueRelation!]! }
  type IssueConnection { nodes: [Issue!]!, pageInfo: PageInfo! }
  type IssuePayload { success: Boolean! }
  type AttachmentPayload { success: Boolean! }

  type Issue {
    id: ID!
    identifier: String!
    title: String!
    description: String
    priority: Float!
    branchName: String!
    url: String!
    dueDate: TimelessDate
    creator: User
    comments(first: Int): CommentConnection!
    createdAt: DateTime!
    updatedAt: DateTime!
    state: WorkflowState!
    team: Team!
    labels(first: Int): IssueLabelConnection!
    inverseRelations(first: Int): IssueRelationConnection!
  }

  type Query {
    viewer: User!
    issue(id: String!): Issue!
    issues(first: Int, after: String, filter: IssueFilter): IssueConnection!
    projects(first: Int, filter: ProjectFilter): ProjectConnection!
  }

  type Mutation {
    issueUpdate(id: String!, input: IssueUpdateInput!): IssuePayload!
    attachmentCreate(input: AttachmentCreateInput!): AttachmentPayload!
  }
`;
