using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Base64Gen.Integration.Tests.Support;

/// <summary>Compiles and loads source that exists only while a test runs, against this project's own references.</summary>
internal static class Compiler
{
    public static readonly CSharpParseOptions ParseOptions = new CSharpParseOptions(LanguageVersion.Latest).WithFeatures(
        [new("InterceptorsNamespaces", "Microsoft.AspNetCore.Http.Generated;Microsoft.Extensions.Configuration.Binder.SourceGeneration")]);

    public static readonly PortableExecutableReference[] References =
        [.. ListedByTheBuild("references.txt").Select(path => MetadataReference.CreateFromFile(path))];

    public static string[] ListedByTheBuild(string file) => File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, file));

    public static CSharpCompilation Create(IEnumerable<string> files, IEnumerable<MetadataReference> references) => CSharpCompilation.Create(
        $"App{Guid.NewGuid():N}",
        files.Select((text, index) => CSharpSyntaxTree.ParseText(text, ParseOptions, $"/File{index}.cs")),
        references,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

    public static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        Diagnostic[] errors = [.. compilation.Emit(image).Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)];
        Assert.True(errors.Length == 0, string.Join("\n", errors.AsEnumerable()));
        return image.ToArray();
    }

    public static Assembly Load(byte[] image, byte[]? library = null)
    {
        var context = new AssemblyLoadContext(name: null);
        if (library is not null)
            context.LoadFromStream(new MemoryStream(library));
        return context.LoadFromStream(new MemoryStream(image));
    }
}
