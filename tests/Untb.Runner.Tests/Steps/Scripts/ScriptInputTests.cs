using System.Text.Json.Nodes;
using Untb.Runner.Storage;

namespace Untb.Runner.Tests;

public class ScriptInputTests : Sandbox
{
    private static string Model(string keys) =>
        $"untb: 1\nreplicates: 1\nmodel: {{type: command, run: sh, script: own/model.sh, {keys}}}";

    [Needs("sh")]
    public void Helper_files_keep_their_places_and_are_in_the_key_and_the_archive()
    {
        var spec = Model("depends: [own/lib/a.txt, b.txt]");
        Write("own/model.sh", "echo $(cat lib/a.txt b.txt)");
        Write("own/lib/a.txt", "3\n");
        Write("b.txt", "2\n");
        Run(spec, "--allow-commands").Succeeds();
        Assert.Equal([5], Column("summary", "individuals"));

        Write("b.txt", "2\r\n");
        Assert.Equal(0, Run(spec, "--allow-commands").Succeeds().Steps.Computed);
        var resolved = In("results/spec/spec.yaml");
        Assert.Equal(0, Untb("plan", resolved, "--cache", In(".untb"), "--format", "json").Succeeds().Steps.Computed);

        Write("b.txt", "4\n");
        Run(spec, "--allow-commands").Succeeds();
        Assert.Equal([7], Column("summary", "individuals"));

        On(spec, "pack", "-o", In("run.zip"), "--allow-commands").Succeeds();
        Directory.Delete(In("own"), recursive: true);
        File.Delete(In("b.txt"));
        Untb("verify", In("run.zip"), "--allow-commands").Succeeds("identical");
    }

    [Theory]
    [InlineData("depends: [none.txt]", "there is no file")]
    [InlineData("depends: {../up.txt: a.txt}", "must give a name such as")]
    [InlineData("depends: {/up.txt: a.txt}", "must give a name such as")]
    [InlineData("depends: {script.sh: a.txt}", "the name that the script runs under")]
    [InlineData("depends: [a.txt, own/a.txt]", "two files named 'a.txt'")]
    [InlineData("depends: [[a.txt]]", "where the path of a file must be")]
    [InlineData("parameters: {a: [{b: 1}]}", "an item of model.parameters.a is a map")]
    public void Bad_helper_files_and_parameters_are_refused(string keys, string message)
    {
        Write("own/model.sh", "echo 1");
        Write("a.txt", "1");
        On(Model(keys), "check").IsRefused("spec.yaml:3:", message);
    }

    [Needs("sh")]
    public void Parameters_may_be_lists()
    {
        Write("own/model.sh", $"cat >'{In("request")}'; echo 2 1");
        var spec = Model("parameters: {a: [1, 2.5, '007', true, $x], b: [[1], []]}") + "\ngrid: {x: [oak]}";
        Run(spec, "--allow-commands").Succeeds();
        Assert.Equal(
            """{"a":[1,2.5,"007",true,"oak"],"b":[[1],[]]}""",
            JsonNode.Parse(File.ReadAllText(In("request")))!["parameters"]!.ToJsonString()
        );
    }

    [Needs("sh")]
    public void Bad_output_and_a_time_limit_show_the_last_messages()
    {
        Write("own/model.sh", "echo no convergence >&2; echo NaN");
        Run(Model("timeout: 60"), "--allow-commands").Exits(3, "not a count", "Its last messages: no convergence");
        Write("own/model.sh", "echo fitting >&2; sleep 600");
        Run(Model("timeout: 1"), "--allow-commands").Exits(3, "time limit", "Its last messages: fitting");
    }

    [Needs("sh")]
    public void The_manifest_has_the_version_of_the_interpreter_that_ran_even_from_the_cache()
    {
        var program = Write("lang", "#!/bin/sh\nif [ $1 = --version ]; then echo Lang 1.2; else echo 2 1; fi");
        Child.Run(Root, ["chmod", "+x", program]).Succeeds();
        Write("own/model.sh", "");
        string[] flags = ["--allow-commands", "--set", $"model.run={program}"];
        Run(Model("size: 3"), flags).Succeeds();
        File.Delete(program);
        Run(Model("size: 3"), flags).Succeeds();
        Assert.Equal("Lang 1.2", Manifest.Read(In("results/spec"), "")!.Interpreters!["lang"]);
    }

    [Needs("sh")]
    public void One_helper_file_needs_no_list_and_may_come_from_the_grid_under_a_fixed_name()
    {
        Write("own/model.sh", "cat a.txt");
        Write("a.txt", "3");
        Write("b.txt", "4");
        Run(Model("depends: a.txt"), "--allow-commands").Succeeds();
        Assert.Contains("a.txt: ../../a.txt", File.ReadAllText(In("results/spec/spec.yaml")));

        const string Grid = "\ngrid: {x: [a.txt, b.txt]}";
        Run(Model("depends: {a.txt: $x}") + Grid, "--allow-commands").Succeeds();
        Assert.Equal([3, 4], Column("summary", "individuals"));
        On(Model("depends: $x") + Grid, "check").IsRefused("needs a fixed name");
    }
}
