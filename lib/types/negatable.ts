export type Negatable<Members> = Members & { not: Members }
