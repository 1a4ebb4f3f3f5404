import { expect, test } from "vitest";
import { checkProject } from "../../../compiler/check/index.js";
import { loadProject } from "../../../compiler/project/index.js";
import { readMarks, typedProjectWith } from "./marked.js";

const { text, marks } = readMarks(`import whack.ds.*
import whack.ds.router.*
import whack.ds.router.Params

function Issue(props : RouteProps.<"issues/:id/:tab?">) : Node {
    const router = useRouter.<"issues/:id">()
    const params : Params.<":id"> = router.params
    useLeaveGuard(() => router.query.has("saved"))
    trace(params.id, props.params.id.length, props.params.«name», router.params.«tab»)
    return <main>
        <w:Head><title>Issue {props.params.id}</title></w:Head>
        <w:Transition enter="in" leave="out" move={200} appear>{props.children}</w:Transition>
        <w:Transition «entre»="in"/>
        <w:Suspense fallback={<p>Loading</p>}>{props.children}</w:Suspense>
        <w:Suspense «fallbak»="Loading"/>
        <Link to="/" replace class="back" s:color="red" click&={trace(event.button)}>Back</Link>
        <«Link»>Nowhere</Link>
    </main>
}

const declared : [Route] = [{ path: "issues/:id", component: Issue }]
const plain = [{ path: "/", component: Issue, children: [{ path: "old", redirect: "/" }] }]
const right = [<Router routes={declared}/>, <Router routes={plain}/>, <Router routes={[{ path: ":id", component: Issue }]}/>]
const wrong = <Router routes={[{ path: "issues/:key", «component»: Issue }]}/>
`);

test("whack check knows the router, a route's params, Head and Transition", () => {
  const found = checkProject(loadProject(typedProjectWith({ "src/routes.sx": text })));
  const places = found.map(({ line, column, length }) => ({ line, column, length }));
  expect(places, found.map(({ message, frame }) => `${message}\n${frame}`).join("\n")).toEqual(marks);
});
