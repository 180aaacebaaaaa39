export const files = { 'divide.pfg': 'parts << (17, 5):%\n' };

export async function run(vscode) {
  await vscode.open('divide.pfg');
  await vscode.hover('%', /quotient.*remainder.*ZERODIVIDE/);
}
