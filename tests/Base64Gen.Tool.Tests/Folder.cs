namespace Base64Gen.Tool.Tests;

/// <summary>A temporary folder.</summary>
internal sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("base64gen").FullName;

    public IEnumerable<string> Names => Directory.GetFileSystemEntries(Root).Select(Path.GetFileName).Order();

    public string this[string name] => Path.Join(Root, name);

    public string Add(string name, string content)
    {
        File.WriteAllText(this[name], content);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
