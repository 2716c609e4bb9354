using System.Reflection;
using System.Runtime.Loader;

namespace Base64Gen.Generators.Tests.Harness;

/// <summary>What the generator made of a project.</summary>
internal sealed record Generation(UserProject Project, GeneratorRunResult Result, Compilation Output)
{
    public string Source => Assert.Single(Result.GeneratedSources).SourceText.ToString();

    /// <summary>Fails on any diagnostic of the generator's, and on any warning of the compiler's.</summary>
    public byte[] Emit()
    {
        Assert.Empty(Result.Diagnostics);
        using var image = new MemoryStream();
        Diagnostic[] warnings = [.. Output.Emit(image, xmlDocumentationStream: Stream.Null).Diagnostics.Where(each => each.Severity >= DiagnosticSeverity.Warning)];
        Assert.True(warnings.Length == 0, string.Join("\n", warnings.AsEnumerable()));
        return image.ToArray();
    }

    public object Call(string type, string method)
    {
        var context = new AssemblyLoadContext(null);
        Assembly Load(Generation generation) => context.LoadFromStream(new MemoryStream(generation.Emit()));

        Array.ForEach(Project.Libraries, library => Load(library));
        return Load(this).GetType(type).GetMethod(method).Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);
    }
}
