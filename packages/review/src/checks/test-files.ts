const SOURCE_EXTENSION =
  /\.([cm]?[jt]sx?|py|go|rs|java|kt|scala|groovy|rb|cs|fs|vb|php|swift|dart|exs|c|cc|cpp|sh|bats)$/;
const TEST_NAME = /[._-](test|spec|cy)\.\w+$|^test_|^tests?\.(py|rs|[cm]?[jt]s)$|_tests\.\w+$/;
const TEST_CLASS = /(Tests?|[a-z\d]IT)\.(java|kt|scala|groovy|cs|fs|vb|php|swift)$/;
const TEST_FOLDER = /^(__tests__|tests?|androidTest|integrationTest)$|\.(Unit|Integration)?Tests?$/;
const SUPPORT_FOLDER = /^(_*(fixtures?|mocks?|snapshots?)_*|testdata|node_modules|vendor)$/;
const SUPPORT_NAME = /^(test[_-])?(helpers?|utils?)\.|^(conftest|__init__|setup)\.|\.d\.ts$/;

export function isSourceFile(path: string): boolean {
  return SOURCE_EXTENSION.test(path);
}

/** Says whether a path names a source file with tests, by the conventions of its language. */
export function isTestFile(path: string): boolean {
  const folders = path.split('/');
  const name = folders.pop() ?? '';
  if (!isSourceFile(name) || SUPPORT_NAME.test(name)) return false;
  if (folders.some((folder) => SUPPORT_FOLDER.test(folder))) return false;
  return (
    TEST_NAME.test(name) ||
    TEST_CLASS.test(name) ||
    folders.some((folder) => TEST_FOLDER.test(folder))
  );
}
