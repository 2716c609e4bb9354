using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Emit;

/// <summary>
/// Writes what the file of every kind of type has, in C# 7.3: the opening comment, the partial declarations,
/// documented members and the alphabet's constants. An emitter opens the type, adds its members, and finishes.
/// </summary>
internal sealed class TypeWriter
{
    private readonly CodeWriter _code = new();
    private readonly Plan _plan;
    private readonly Target _target;

    public TypeWriter(Plan plan)
    {
        _plan = plan;
        _target = plan.Codec.Target;
        Alphabet = CodecSurface.Constants;

        HeaderEmitter.Emit(_code, plan);
        if (_target.HasNullableAnnotations)
            _code.Line("#nullable enable");
        _code.Line("#pragma warning disable CS0108, CS0114 // These members hide any that the type inherits, as from another codec.");
        _code.Line("#pragma warning disable CS0436 // An assembly whose internals we see may declare the same type.");
        _code.Line("#pragma warning disable CS3001, CS3002, CS3003 // Some members, such as those for ulong, are not CLS-compliant.");
        _code.Line();

        // Inside a generic type the struct would be generic too, and the JIT would share one slow copy of the kernels.
        if (_target.IsGeneric)
        {
            string name = CodecSurface.Constants + FileNames.UniqueName(_target);
            Alphabet = "global::Base64Gen.Generated." + name;
            _code.Open("namespace Base64Gen.Generated");
            ConstantsEmitter.Emit(_code, plan, "internal", name);
            _code.Close();
            _code.Line();
        }
    }

    /// <summary>The struct of constants, as the members name it.</summary>
    public string Alphabet { get; }

    public void OpenType(string[] interfaces, params string[] attributes)
    {
        if (_target.Namespace.Length > 0)
            _code.Open("namespace " + _target.Namespace);
        foreach (TypeHeader outer in _target.Types.Take(_target.Types.Count - 1))
            _code.Open(Declaration(outer));

        foreach (string attribute in attributes)
            _code.Line(attribute);

        string self = Declaration(_target.Types[_target.Types.Count - 1]);
        if (interfaces.Length <= 1)
        {
            _code.Open(string.Join(" : ", interfaces.Prepend(self)));
            return;
        }

        _code.Line(self + " :");
        foreach (string contract in interfaces.Take(interfaces.Length - 1))
            _code.Line($"    {contract},");
        _code.Open("    " + interfaces[interfaces.Length - 1]);
    }

    public void Summary(string xml) => _code.Line($"/// <summary>{xml}</summary>");

    /// <summary>A member that has code, after its documentation.</summary>
    public void Member(params string[] lines)
    {
        _code.Line(Attributes.Generated);
        foreach (string line in lines)
            _code.Line(line);
        _code.Line();
    }

    /// <summary>A constant has no code, and cannot take the attribute that leaves a member out of coverage.</summary>
    public void Constant(string type, string name, string literal)
    {
        _code.Line($"public const {type} {name} = {literal};");
        _code.Line();
    }

    /// <summary>A body of one line is an expression, and a longer one is statements.</summary>
    public void Method(string modifiers, Method method, params string[] body)
    {
        Document(method);
        Define($"{modifiers} {method.Returns} {method.Name}", method, body);
    }

    /// <summary>A method of an interface, which has the interface's documentation.</summary>
    public void ExplicitMethod(string modifiers, string contract, Method method, params string[] body) =>
        Define($"{modifiers} {method.Returns} {contract}.{method.Name}".TrimStart(), method, body);

    public string Finish()
    {
        if (!_target.IsGeneric)
            ConstantsEmitter.Emit(_code, _plan, "private", Alphabet);
        while (_code.Depth > 0)
            _code.Close();
        return _code.ToString();
    }

    private void Define(string head, Method method, string[] body)
    {
        string signature = $"{head}({string.Join(", ", method.Parameters.Select(Declaration))})";
        if (body.Length == 1)
            Member(signature + " =>", $"    {body[0]};");
        else
            Member([signature, "{", .. body.Select(statement => "    " + statement), "}"]);
    }

    private void Document(Method method)
    {
        Summary(method.Summary);
        foreach (Parameter parameter in method.Parameters)
            _code.Line($"/// <param name=\"{parameter.Name}\">{parameter.Summary}</param>");
        foreach (Thrown thrown in NullRefusals(method).Concat(method.Throws))
            _code.Line($"/// <exception cref=\"{thrown.Type}\">{thrown.When}</exception>");
    }

    private static IEnumerable<Thrown> NullRefusals(Method method) => method.Parameters
        .Where(parameter => parameter.OnNull == OnNull.Throws)
        .Select(parameter => new Thrown(TypeNames.ArgumentNullException, $"<paramref name=\"{parameter.Name}\"/> is null."));

    private static string Declaration(TypeHeader type) => $"partial {type.Keyword} {type.Reference}";

    private string Declaration(Parameter parameter)
    {
        bool mayBeNull = parameter.OnNull is OnNull.Accepts or OnNull.ReturnsFalse;
        string attribute = parameter.OnNull == OnNull.ReturnsFalse && _target.HasNotNullWhen ? Attributes.NotNullWhenTrue + " " : "";
        string modifier = parameter.IsOut ? "out " : "";
        string annotation = mayBeNull && _target.HasNullableAnnotations ? "?" : "";
        string initializer = parameter.Default is null ? "" : " = " + parameter.Default;
        return $"{attribute}{modifier}{parameter.Type}{annotation} {parameter.Name}{initializer}";
    }
}
