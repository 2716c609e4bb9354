extern alias generator;

using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Base64Gen.Api.Tests.Support;

/// <summary>Builds and runs code as a new console project would. It takes over the console and the current directory.</summary>
internal static class PastedProgram
{
    /// <summary>The SDK turns it off too.</summary>
    private const string OlderReferenceWarning = "CS1701";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => IsReferenced(Path.GetFileNameWithoutExtension(path)))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Runs the code, with more statements after its own, and gives the lines that it prints.</summary>
    public static string[] Run(string code, string moreStatements)
    {
        MethodInfo main = Compile(Append(code, moreStatements));
        var printed = new StringWriter { NewLine = "\n" };
        TextWriter console = Console.Out;
        string directory = Environment.CurrentDirectory;
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        try
        {
            Console.SetOut(printed);
            Environment.CurrentDirectory = scratch.FullName;
            Task.Run(() => main.Invoke(null, [Array.Empty<string>()])).GetAwaiter().GetResult();
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = directory;
            scratch.Delete(recursive: true);
        }

        return printed.ToString().Split('\n')[..^1];
    }

    private static bool IsReferenced(string assembly) =>
        assembly is "Base64Gen" or "xunit.assert" || assembly.StartsWith("System.", StringComparison.Ordinal);

    private static string Append(string code, string statements)
    {
        GlobalStatementSyntax last = SyntaxFactory.ParseCompilationUnit(code).Members.OfType<GlobalStatementSyntax>().Last();
        return code.Insert(last.FullSpan.End, statements + "\n");
    }

    private static MethodInfo Compile(string code)
    {
        SyntaxTree[] trees = [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(ImplicitUsings)];
        var options = new CSharpCompilationOptions(OutputKind.ConsoleApplication)
            .WithNullableContextOptions(NullableContextOptions.Enable)
            .WithSpecificDiagnosticOptions([new(OlderReferenceWarning, ReportDiagnostic.Suppress)]);
        Compilation input = CSharpCompilation.Create("Pasted", trees, References, options);
        CSharpGeneratorDriver.Create(new generator::Base64Gen.Generators.AlphabetGenerator())
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out var problems);

        using var image = new MemoryStream();
        problems = problems.AddRange(output.Emit(image).Diagnostics);
        Assert.DoesNotContain(problems, found => found.Severity >= DiagnosticSeverity.Warning);
        return Assembly.Load(image.ToArray()).EntryPoint;
    }
}
