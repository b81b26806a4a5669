// Makes sure that the user has granted every permission that the add-on needs.

/**
 * A user can leave a permission unticked on Google's consent page. If so, this ends the script, and Google asks again.
 */
export function requirePermissions(): void {
  ScriptApp.requireAllScopes(ScriptApp.AuthMode.FULL);
}
