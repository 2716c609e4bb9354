using System.Reflection;

namespace Base64Gen.Generators.Tests.Harness;

internal static class Repository
{
    private static readonly string Root = typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepositoryRoot").Value;

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path));

    /// <summary>The stored text. With <c>BASE64GEN_UPDATE_SNAPSHOTS=1</c>, <paramref name="actual"/> is stored first.</summary>
    public static string Snapshot(string name, string actual)
    {
        string path = $"tests/Base64Gen.Generators.Tests/Snapshots/{name}.txt";
        if (Environment.GetEnvironmentVariable("BASE64GEN_UPDATE_SNAPSHOTS") == "1")
            File.WriteAllText(Path.Combine(Root, path), actual);
        return Read(path);
    }
}
