using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

string path = args[0];
using var assembly = new PEReader(File.OpenRead(path));
var entries = assembly.ReadDebugDirectory().ToDictionary(entry => entry.Type);
Require(entries.ContainsKey(DebugDirectoryEntryType.Reproducible), "was not built deterministically");
Require(entries.ContainsKey(DebugDirectoryEntryType.EmbeddedPortablePdb), "has no symbols");

string symbolsPath = assembly.ReadCodeViewDebugDirectoryData(entries[DebugDirectoryEntryType.CodeView]).Path;
Require(symbolsPath == Path.GetFileName(symbolsPath), $"names the folder of {symbolsPath}");

using var provider = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(entries[DebugDirectoryEntryType.EmbeddedPortablePdb]);
MetadataReader symbols = provider.GetMetadataReader();
foreach (DocumentHandle document in symbols.Documents)
{
    // The compiler writes /_/ for the root of the repository.
    string source = symbols.GetString(symbols.GetDocument(document).Name);
    Require(source.StartsWith("/_/", StringComparison.Ordinal), $"names the absolute path {source}");
}

bool isSigned = assembly.PEHeaders.CorHeader.Flags.HasFlag(CorFlags.StrongNameSigned);
bool shouldBeSigned = Path.GetFileName(path) == "Base64Gen.StrongName.dll";
Require(isSigned == shouldBeSigned, isSigned ? "has a strong name" : "has no strong name");

void Require(bool condition, string fault)
{
    if (!condition)
        throw new InvalidDataException($"{path} {fault}.");
}
