using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

// Arguments: the generator, then the assemblies and source files of a program, which is compiled as C# 9 and run.
var options = new CSharpParseOptions(LanguageVersion.CSharp9);
ILookup<string, string> files = args[1..].ToLookup(Path.GetExtension);
var program = CSharpCompilation.Create(
    "Program",
    files[".cs"].Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, path)),
    files[".dll"].Select(path => MetadataReference.CreateFromFile(path)));

var generator = new AnalyzerFileReference(args[0], new Loader());
generator.AnalyzerLoadFailed += (_, failure) => throw new InvalidOperationException(failure.Message, failure.Exception);
CSharpGeneratorDriver.Create(generator.GetGenerators(LanguageNames.CSharp), parseOptions: options)
    .RunGeneratorsAndUpdateCompilation(program, out Compilation generated, out var generatorDiagnostics);

using var image = new MemoryStream();
EmitResult result = generated.Emit(image);
Diagnostic[] problems = [.. generatorDiagnostics.Concat(result.Diagnostics).Where(d => d.Severity >= DiagnosticSeverity.Warning)];
if (problems is not [{ Id: "B64G012" }])
    throw new InvalidOperationException("Expected only the mistyped alphabet's warning, but got:\n" + string.Join('\n', problems));

Console.Write($"Roslyn {typeof(Compilation).Assembly.GetName().Version}: ");
Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, null);

internal sealed class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath)
    {
    }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
